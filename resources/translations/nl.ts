<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl" sourcelanguage="en">
  <context>
    <name>Pensioenweger</name>
    <message>
      <source>Say which number to vary, as in --vary protection_level.</source>
      <translation>Geef aan welk getal u wilt variëren, zoals in --vary protection_level.</translation>
    </message>
    <message>
      <source>Give up to 100 numbers, between commas, as in 65,66,67.</source>
      <translation>Geef hoogstens 100 getallen, met komma's ertussen, zoals in 65,66,67.</translation>
    </message>
    <message>
      <source>Give two numbers, as in --range 0.01 0.03.</source>
      <translation>Geef twee getallen, zoals in --range 0.01 0.03.</translation>
    </message>
    <message>
      <source>Give 2 to 100 steps.</source>
      <translation>Geef 2 tot 100 stappen.</translation>
    </message>
    <message>
      <source>Give up to 100 fractions from 0.01 to 3, between commas, as in 0.4,0.6,0.8.</source>
      <translation>Geef hoogstens 100 fracties van 0.01 tot 3, met komma's ertussen, zoals 0.4,0.6,0.8.</translation>
    </message>
    <message>
      <source>Give the file a name that ends in .pdf, .xlsx or .csv.</source>
      <translation>Geef het bestand een naam die eindigt op .pdf, .xlsx of .csv.</translation>
    </message>
    <message>
      <source>Economy: {source}.</source>
      <translation>Economie: {source}.</translation>
    </message>
    <message>
      <source>A file is written for a list of participants. Give that with --people.</source>
      <translation>Er wordt alleen een bestand gemaakt voor een deelnemerslijst. Geef die op met --people.</translation>
    </message>
    <message>
      <source>Give the file a name that ends in .pdf.</source>
      <translation>Geef het bestand een naam die eindigt op .pdf.</translation>
    </message>
    <message>
      <source>Give the study and the letters each a name of their own.</source>
      <translation>Geef het onderzoek en de brieven elk een eigen naam.</translation>
    </message>
    <message>
      <source>To count those who have left or are hidden, add --everyone.</source>
      <translation>Voeg --everyone toe om ook mee te tellen wie uit dienst of verborgen is.</translation>
    </message>
    <message>
      <source>Trying other choices</source>
      <translation>Andere keuzes proberen</translation>
    </message>
    <message>
      <source>Calculating the contracts</source>
      <translation>De contracten doorrekenen</translation>
    </message>
    <message>
      <source>Seeking the goal</source>
      <translation>Het doel zoeken</translation>
    </message>
    <message>
      <source>Valuing the contracts</source>
      <translation>Contracten waarderen</translation>
    </message>
    <message>
      <source>High-low for {years} years</source>
      <translation>Hoog-laag voor {years} jaar</translation>
    </message>
    <message>
      <source>Start your other pensions at {age:age} too</source>
      <translation>Uw andere pensioenen ook met {age:age} laten ingaan</translation>
    </message>
    <message>
      <source>Start the pension when work ends</source>
      <translation>Pensioen laten ingaan als het werk stopt</translation>
    </message>
    <message>
      <source>Leave the bridge out</source>
      <translation>Geen AOW-overbrugging nemen</translation>
    </message>
    <message>
      <source>Take the bridge to AOW</source>
      <translation>De AOW-overbrugging nemen</translation>
    </message>
    <message>
      <source>{label}, with a bridge</source>
      <translation>{label}, met overbrugging</translation>
    </message>
    <message>
      <source>Three days a week until {age:age}</source>
      <translation>Drie dagen per week tot {age:age}</translation>
    </message>
    <message>
      <source>{label}, with part-time pension</source>
      <translation>{label}, met deeltijdpensioen</translation>
    </message>
    <message>
      <source>Spend {amount:monthly} a month less</source>
      <translation>{amount:monthly} per maand minder uitgeven</translation>
    </message>
    <message>
      <source>Trying other dates</source>
      <translation>Andere datums proberen</translation>
    </message>
    <message>
      <source>Trying glide paths and protection levels</source>
      <translation>Beleggingspaden en beschermingsniveaus proberen</translation>
    </message>
    <message>
      <source>Start at {age:age} instead</source>
      <translation>Laten ingaan met {age:age}</translation>
    </message>
    <message>
      <source>Pay 2 points more premium</source>
      <translation>2 procentpunt extra premie betalen</translation>
    </message>
    <message>
      <source>{text} (above the legal limit)</source>
      <translation>{text} (boven de wettelijke grens)</translation>
    </message>
    <message>
      <source>High-low: {low:share} from age {age:age}</source>
      <translation>Hoog-laag: eerst meer, en {low:share} daarvan vanaf {age:age}</translation>
    </message>
    <message>
      <source>A partner's pension of 70%</source>
      <translation>Een partnerpensioen van 70%</translation>
    </message>
    <message>
      <source>Rates fall 1 point this year, and stay lower</source>
      <translation>De rente daalt dit jaar 1 procentpunt, en blijft lager</translation>
    </message>
    <message>
      <source>Inflation is 6% in the next five years</source>
      <translation>De prijzen stijgen de komende vijf jaar 6% per jaar</translation>
    </message>
    <message>
      <source>Equity falls 40% this year</source>
      <translation>Aandelen dalen dit jaar 40%</translation>
    </message>
    <message>
      <source>Equity falls 40% in the year before retirement</source>
      <translation>Aandelen dalen 40% in het jaar vóór uw pensioen</translation>
    </message>
    <message>
      <source>Rates fall 1 point at retirement, and stay lower</source>
      <translation>De rente daalt 1 procentpunt als u met pensioen gaat, en blijft lager</translation>
    </message>
    <message>
      <source>Inflation is 6% in the first five years of retirement</source>
      <translation>De prijzen stijgen 6% per jaar in uw eerste vijf pensioenjaren</translation>
    </message>
    <message>
      <source>Equity falls 40% in the first year of retirement</source>
      <translation>Aandelen dalen 40% in uw eerste pensioenjaar</translation>
    </message>
    <message>
      <source>{name}: {text}</source>
      <translation>{name}: {text}</translation>
    </message>
    <message>
      <source>The premiums differ: on average {low:euro} to {high:euro} in all. Compare what is paid as well.</source>
      <translation>De premies verschillen: in totaal gemiddeld {low:euro} tot {high:euro}. Vergelijk dus ook de inleg.</translation>
    </message>
    <message>
      <source>The pension bases differ, so compare the euros and not the replacement ratios.</source>
      <translation>De pensioengrondslagen verschillen; vergelijk dus de euro's en niet de vervangingsratio's.</translation>
    </message>
    <message>
      <source>There is no replacement ratio without a pension base: the salary is not above the franchise, or there are no years of service. The amounts in euros hold.</source>
      <translation>Zonder pensioengrondslag is er geen vervangingsratio. Het salaris is niet hoger dan de franchise, of er zijn geen dienstjaren. De bedragen in euro's kloppen wel.</translation>
    </message>
    <message>
      <source>{name}, for the years {first} to {last}.</source>
      <translation>{name}, voor de jaren {first} tot en met {last}.</translation>
    </message>
    <message>
      <source>A DNB set of {count:whole} scenarios.</source>
      <translation>Een DNB-set van {count:whole} scenario's.</translation>
    </message>
    <message>
      <source>A case in format {version}, valued on {day}, with: {contracts}.</source>
      <translation>Een dossier in formaat {version}, met rekendatum {day} en met: {contracts}.</translation>
    </message>
    <message>
      <source>Trying protection levels</source>
      <translation>Beschermingsniveaus proberen</translation>
    </message>
    <message>
      <source>Without protection the pension is higher than at {own:share}, in all three weathers.</source>
      <translation>Zonder bescherming is het pensioen hoger dan bij {own:share}, of het nu meezit of tegenzit.</translation>
    </message>
    <message>
      <source>Protection at {level:share} gives more than at {own:share}, in all three weathers.</source>
      <translation>Bescherming op {level:share} geeft meer dan op {own:share}, of het nu meezit of tegenzit.</translation>
    </message>
    <message>
      <source>“{name}” has no protection level. Choose a lifecycle, a return guarantee or a solidary scheme.</source>
      <translation>“{name}” heeft geen beschermingsniveau. Kies een flexibele of solidaire premieregeling, of een rendementsgarantie.</translation>
    </message>
    <message>
      <source>Give at least one value.</source>
      <translation>Geef minstens één waarde.</translation>
    </message>
    <message>
      <source>Trying each value</source>
      <translation>Elke waarde doorrekenen</translation>
    </message>
    <message>
      <source>There is no pension base.</source>
      <translation>Er is geen pensioengrondslag.</translation>
    </message>
    <message>
      <source>The file could not be written ({reason}); the old one is unchanged. Close it in other programs, or choose another name or folder.</source>
      <translation>Het bestand kon niet worden geschreven ({reason}); het oude is ongewijzigd. Sluit het in andere programma's, of kies een andere naam of map.</translation>
    </message>
    <message>
      <source>There is not enough memory. Close other programs, or use fewer scenarios or a smaller file.</source>
      <translation>Er is niet genoeg geheugen. Sluit andere programma's, of gebruik minder scenario's of een kleiner bestand.</translation>
    </message>
    <message>
      <source>The file was not found. Check its name and folder.</source>
      <translation>Het bestand is niet gevonden. Controleer de naam en de map.</translation>
    </message>
    <message>
      <source>The file is in use, or you may not open it. Close it in other programs, wait until it has been synchronised, or ask for access.</source>
      <translation>Het bestand is in gebruik, of u mag het niet openen. Sluit het in andere programma's, wacht tot het is gesynchroniseerd, of vraag toegang.</translation>
    </message>
    <message>
      <source>The file cannot be read ({reason}). Choose a file that you may open.</source>
      <translation>Het bestand is niet te lezen ({reason}). Kies een bestand dat u mag openen.</translation>
    </message>
    <message>
      <source>Replacement ratio</source>
      <translation>Vervangingsratio</translation>
    </message>
    <message>
      <source>Contract</source>
      <translation>Contract</translation>
    </message>
    <message>
      <source>Kind of pension</source>
      <translation>Soort pensioen</translation>
    </message>
    <message>
      <source>{label}. {note}</source>
      <translation>{label}. {note}</translation>
    </message>
    <message>
      <source>This text holds a broken character. Type it again.</source>
      <translation>Deze tekst bevat een ongeldig teken. Typ de tekst opnieuw.</translation>
    </message>
    <message>
      <source>{value} is not a date. Write it as 1985-03-04.</source>
      <translation>{value} is geen datum. Schrijf die als 1985-03-04.</translation>
    </message>
    <message>
      <source>{value} is no age in years and months. For 67 years and 3 months, give 67.25.</source>
      <translation>{value} is geen leeftijd in jaren en maanden. Geef 67.25 voor 67 jaar en 3 maanden.</translation>
    </message>
    <message>
      <source>Give 1 to 150 pairs of numbers, such as {example}.</source>
      <translation>Geef 1 tot 150 paren getallen, zoals {example}.</translation>
    </message>
    <message>
      <source>The years must rise from point to point, between 0 and {last}.</source>
      <translation>De jaren moeten van punt tot punt oplopen, tussen 0 en {last}.</translation>
    </message>
    <message>
      <source>The value at {position} must lie between {low:share} and {high:share}. In a case file it is a fraction, as in {example}.</source>
      <translation>De waarde bij {position} moet tussen {low:share} en {high:share} liggen. In een dossierbestand is het een fractie, zoals in {example}.</translation>
    </message>
    <message>
      <source>{first} {second}</source>
      <translation>{first} {second}</translation>
    </message>
    <message>
      <source>{years} y {months} m</source>
      <translation>{years} j {months} m</translation>
    </message>
    <message>
      <source>{years} years and 1 month</source>
      <translation>{years} jaar en 1 maand</translation>
    </message>
    <message>
      <source>{years} years and {months} months</source>
      <translation>{years} jaar en {months} maanden</translation>
    </message>
    <message>
      <source>{years:years}</source>
      <translation>{years:years} jaar</translation>
    </message>
    <message>
      <source>This list has the wrong length.</source>
      <translation>Deze lijst heeft de verkeerde lengte.</translation>
    </message>
    <message>
      <source>Give a “model”, one of {options}, or else a “file”.</source>
      <translation>Geef een “model”, een van {options}, of anders een “file”.</translation>
    </message>
    <message>
      <source>Choose one of: {options}.</source>
      <translation>Kies uit: {options}.</translation>
    </message>
    <message>
      <source>This key is unknown. Remove it, or change it to: {keys}.</source>
      <translation>Deze sleutel is onbekend. Haal hem weg, of verander hem in: {keys}.</translation>
    </message>
    <message>
      <source>Number {number} is not complete. Fill it in, or remove it.</source>
      <translation>Nummer {number} is niet compleet. Vul het in, of verwijder het.</translation>
    </message>
    <message>
      <source>{value} cannot be read. Write it as a number, such as 63.</source>
      <translation>{value} is niet te lezen. Schrijf het als getal, zoals 63.</translation>
    </message>
    <message>
      <source>This is required. Fill it in.</source>
      <translation>Dit is verplicht. Vul het in.</translation>
    </message>
    <message>
      <source>This is too long: at most {limit} fit.</source>
      <translation>Dit is te lang: er passen er hoogstens {limit}.</translation>
    </message>
    <message>
      <source>{value} is not an age. Write it as 67 or 67 y 3 m, with 0 to 11 months.</source>
      <translation>{value} is geen leeftijd. Schrijf 67 of 67 j 3 m, met 0 tot en met 11 maanden.</translation>
    </message>
    <message>
      <source>a number, such as 2.5</source>
      <translation>een getal, zoals 2,5</translation>
    </message>
    <message>
      <source>a whole number</source>
      <translation>een geheel getal</translation>
    </message>
    <message>
      <source>true or false</source>
      <translation>true of false</translation>
    </message>
    <message>
      <source>text</source>
      <translation>tekst</translation>
    </message>
    <message>
      <source>the path of a file</source>
      <translation>het pad van een bestand</translation>
    </message>
    <message>
      <source>a list in square brackets</source>
      <translation>een lijst tussen rechte haken</translation>
    </message>
    <message>
      <source>keys and values in curly brackets</source>
      <translation>sleutels en waarden tussen accolades</translation>
    </message>
    <message>
      <source>allowed here</source>
      <translation>iets wat hier is toegestaan</translation>
    </message>
    <message>
      <source>{value} is not {expected}. Correct it.</source>
      <translation>{value} past hier niet. Geef {expected}.</translation>
    </message>
    <message>
      <source>Give a value from {low} to {high}.</source>
      <translation>Geef een waarde van {low} tot en met {high}.</translation>
    </message>
    <message>
      <source>{value} is not between {low} and {high}. Rates are fractions: write 0.25 for 25%.</source>
      <translation>{value} ligt niet tussen {low} en {high}. Percentages zijn fracties: schrijf 0.25 voor 25%.</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>Naam</translation>
    </message>
    <message>
      <source>Working time</source>
      <translation>Deeltijdpercentage</translation>
    </message>
    <message>
      <source>as in the case</source>
      <translation>zoals in het dossier</translation>
    </message>
    <message>
      <source>Choices</source>
      <translation>Keuzes</translation>
    </message>
    <message>
      <source>Give a rate from −2% to 10%. In a case file: a fraction, "expected" or "model".</source>
      <translation>Vul een percentage in van −2% tot 10%. In een dossierbestand: een fractie, "expected" of "model".</translation>
    </message>
    <message>
      <source>Economy</source>
      <translation>Economie</translation>
    </message>
    <message>
      <source>Where the possible futures come from.</source>
      <translation>Waar de scenario's vandaan komen.</translation>
    </message>
    <message>
      <source>Mortality</source>
      <translation>Sterftetafel</translation>
    </message>
    <message>
      <source>The built-in table approximates AG2024. The AG's own file gives the exact table.</source>
      <translation>De ingebouwde tafel benadert AG2024. Het bestand van het AG zelf geeft de exacte tafel.</translation>
    </message>
    <message>
      <source>Built in, close to AG2024</source>
      <translation>Ingebouwd, benadert AG2024</translation>
    </message>
    <message>
      <source>Wage growth above prices</source>
      <translation>Loongroei boven de prijzen</translation>
    </message>
    <message>
      <source>A year. The URM rules set it to 0.</source>
      <translation>Per jaar. Volgens de URM-regels is die 0.</translation>
    </message>
    <message>
      <source>Expect break-even inflation</source>
      <translation>Break-eveninflatie verwachten</translation>
    </message>
    <message>
      <source>Contracts then expect the inflation that the real curves of a DNB set imply, not the set's mean.</source>
      <translation>Contracten verwachten dan de inflatie die uit de reële curves van een DNB-set volgt, niet het gemiddelde van de set.</translation>
    </message>
    <message>
      <source>Inflation in market values</source>
      <translation>Inflatie in marktwaarden</translation>
    </message>
    <message>
      <source>What a market is taken to charge for following prices. It sets market values and a guarantee's fee.</source>
      <translation>Wat de markt vraagt voor meegroeien met de prijzen. Dit bepaalt marktwaarden en de prijs van een garantie.</translation>
    </message>
    <message>
      <source>As expected</source>
      <translation>Zoals verwacht</translation>
    </message>
    <message>
      <source>As the model implies</source>
      <translation>Volgens het model</translation>
    </message>
    <message>
      <source>A fund counts on</source>
      <translation>Een fonds rekent met</translation>
    </message>
    <message>
      <source>On this year's death rates a fund books less than it promises. That reproduces an older report.</source>
      <translation>Met de sterfte van dit jaar boekt een fonds minder dan het belooft. Zo rekent u een ouder rapport na.</translation>
    </message>
    <message>
      <source>Rising life expectancy</source>
      <translation>Stijgende levensverwachting</translation>
    </message>
    <message>
      <source>This year's death rates</source>
      <translation>De sterfte van dit jaar</translation>
    </message>
    <message>
      <source>Count time</source>
      <translation>Tijd tellen</translation>
    </message>
    <message>
      <source>Whole years reproduce an older report. They round the age down and pay each year in advance.</source>
      <translation>Met hele jaren rekent u een ouder rapport na. De leeftijd wordt dan naar beneden afgerond, en elk jaar wordt vooruitbetaald.</translation>
    </message>
    <message>
      <source>By the month</source>
      <translation>Per maand</translation>
    </message>
    <message>
      <source>In whole years</source>
      <translation>In hele jaren</translation>
    </message>
    <message>
      <source>Wanted a month</source>
      <translation>Gewenst per maand</translation>
    </message>
    <message>
      <source>In today's euros, of the income that is shown.</source>
      <translation>In euro's van nu, van het inkomen dat wordt getoond.</translation>
    </message>
    <message>
      <source>With a chance of</source>
      <translation>Met een kans van</translation>
    </message>
    <message>
      <source>The share of the scenarios that must reach it.</source>
      <translation>Het deel van de scenario's waarin het doel gehaald moet worden.</translation>
    </message>
    <message>
      <source>Old scheme</source>
      <translation>Oude regeling</translation>
    </message>
    <message>
      <source>New scheme</source>
      <translation>Nieuwe regeling</translation>
    </message>
    <message>
      <source>Total income</source>
      <translation>Totaal inkomen</translation>
    </message>
    <message>
      <source>Partner</source>
      <translation>Partner</translation>
    </message>
    <message>
      <source>Alternatives</source>
      <translation>Alternatieven</translation>
    </message>
    <message>
      <source>Other choices</source>
      <translation>Andere keuzes</translation>
    </message>
    <message>
      <source>Goal</source>
      <translation>Doel</translation>
    </message>
    <message>
      <source>if one is entered</source>
      <translation>als het is ingevuld</translation>
    </message>
    <message>
      <source>Stress</source>
      <translation>Tegenvallers</translation>
    </message>
    <message>
      <source>Answers to the six questions</source>
      <translation>Antwoorden op de zes vragen</translation>
    </message>
    <message>
      <source>What suits</source>
      <translation>Wat past</translation>
    </message>
    <message>
      <source>Costs</source>
      <translation>Kosten</translation>
    </message>
    <message>
      <source>Advisor</source>
      <translation>Adviseur</translation>
    </message>
    <message>
      <source>Logo</source>
      <translation>Logo</translation>
    </message>
    <message>
      <source>A PNG, JPEG or SVG file.</source>
      <translation>Een PNG-, JPEG- of SVG-bestand.</translation>
    </message>
    <message>
      <source>none</source>
      <translation>geen</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Notities</translation>
    </message>
    <message>
      <source>They are printed in the report.</source>
      <translation>Ze komen in het rapport.</translation>
    </message>
    <message>
      <source>Valuation date</source>
      <translation>Rekendatum</translation>
    </message>
    <message>
      <source>Year 0 starts on this day.</source>
      <translation>Op deze dag begint jaar 0.</translation>
    </message>
    <message>
      <source>Question</source>
      <translation>Vraag</translation>
    </message>
    <message>
      <source>Its answer comes first.</source>
      <translation>Het antwoord daarop staat voorop.</translation>
    </message>
    <message>
      <source>Compare with</source>
      <translation>Vergelijk met</translation>
    </message>
    <message>
      <source>All differences are measured against this contract.</source>
      <translation>Alle verschillen zijn ten opzichte van dit contract.</translation>
    </message>
    <message>
      <source>Participant</source>
      <translation>Deelnemer</translation>
    </message>
    <message>
      <source>not entered</source>
      <translation>niet ingevuld</translation>
    </message>
    <message>
      <source>Scheme</source>
      <translation>Regeling</translation>
    </message>
    <message>
      <source>Assumptions</source>
      <translation>Aannames</translation>
    </message>
    <message>
      <source>Contracts</source>
      <translation>Contracten</translation>
    </message>
    <message>
      <source>AOW and other income</source>
      <translation>AOW en ander inkomen</translation>
    </message>
    <message>
      <source>Preferences</source>
      <translation>Voorkeuren</translation>
    </message>
    <message>
      <source>Old against new</source>
      <translation>Oud en nieuw</translation>
    </message>
    <message>
      <source>Staff</source>
      <translation>Personeel</translation>
    </message>
    <message>
      <source>Tax and legal figures</source>
      <translation>Fiscale en wettelijke cijfers</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Rapport</translation>
    </message>
    <message>
      <source>Give a date between 1990 and 2100.</source>
      <translation>Geef een datum tussen 1990 en 2100.</translation>
    </message>
    <message>
      <source>Give at least one contract.</source>
      <translation>Geef minstens één contract.</translation>
    </message>
    <message>
      <source>Another contract has this name. Give each its own.</source>
      <translation>Een ander contract heeft deze naam al. Geef elk een eigen naam.</translation>
    </message>
    <message>
      <source>This case counts in whole years. Give a whole age, or count by the month under Assumptions.</source>
      <translation>Dit dossier telt in hele jaren. Geef een hele leeftijd, of tel per maand onder Aannames.</translation>
    </message>
    <message>
      <source>A part-time pension starts before the rest. Give an age below {age:age}.</source>
      <translation>Een deeltijdpensioen gaat eerder in dan de rest. Geef een leeftijd onder {age:age}.</translation>
    </message>
    <message>
      <source>The own contribution of {own:percent} is more than the whole premium of {whole:percent}. Lower the first, or raise the second.</source>
      <translation>De eigen bijdrage van {own:percent} is meer dan de hele premie van {whole:percent}. Verlaag de eerste, of verhoog de tweede.</translation>
    </message>
    <message>
      <source>This date lies after the valuation date, {day}. Check the year.</source>
      <translation>Deze datum ligt na de rekendatum, {day}. Controleer het jaar.</translation>
    </message>
    <message>
      <source>This gives an age of {age}. Ages run from 18 to 100; check the year.</source>
      <translation>Dit geeft een leeftijd van {age}. Leeftijden lopen van 18 tot en met 100; controleer het jaar.</translation>
    </message>
    <message>
      <source>No contract is called “{name}”. Choose one of: {names}.</source>
      <translation>Geen contract heet “{name}”. Kies uit: {names}.</translation>
    </message>
    <message>
      <source>How far a year's return usually lies from the average (standard deviation).</source>
      <translation>Hoe ver het rendement van een jaar meestal van het gemiddelde ligt (standaardafwijking).</translation>
    </message>
    <message>
      <source>Zero curve</source>
      <translation>Rentecurve</translation>
    </message>
    <message>
      <source>Today's safe interest rates, by maturity.</source>
      <translation>De risicovrije rente van nu, per looptijd.</translation>
    </message>
    <message>
      <source>Expected inflation moves from this figure to the long-run one in five years.</source>
      <translation>De verwachte inflatie gaat in vijf jaar van dit cijfer naar dat voor de lange termijn.</translation>
    </message>
    <message>
      <source>Inflation this year</source>
      <translation>Inflatie dit jaar</translation>
    </message>
    <message>
      <source>Scenarios</source>
      <translation>Scenario's</translation>
    </message>
    <message>
      <source>More scenarios give a smaller sampling error.</source>
      <translation>Meer scenario's geven een kleinere steekproeffout.</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Startwaarde</translation>
    </message>
    <message>
      <source>The same seed always gives the same scenarios.</source>
      <translation>Dezelfde startwaarde (seed) geeft altijd dezelfde scenario's.</translation>
    </message>
    <message>
      <source>Expected equity return</source>
      <translation>Verwacht aandelenrendement</translation>
    </message>
    <message>
      <source>A year over the long run (geometric), before costs and inflation.</source>
      <translation>Per jaar op de lange termijn (meetkundig), vóór kosten en inflatie.</translation>
    </message>
    <message>
      <source>the model's</source>
      <translation>van het model</translation>
    </message>
    <message>
      <source>Equity volatility</source>
      <translation>Volatiliteit van aandelen</translation>
    </message>
    <message>
      <source>{source}; the advisor's own equity return of {rate}</source>
      <translation>{source}; eigen aandelenrendement van de adviseur: {rate}</translation>
    </message>
    <message>
      <source>{source}; the advisor's own equity volatility of {rate}</source>
      <translation>{source}; eigen aandelenvolatiliteit van de adviseur: {rate}</translation>
    </message>
    <message>
      <source>CP2022, built in</source>
      <translation>CP2022, ingebouwd</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parameters</translation>
    </message>
    <message>
      <source>Equity swings 15% a year in DNB's set of 2026Q3, and 20% in that of 2024Q1.</source>
      <translation>Aandelen schommelen 15% per jaar in de DNB-set van 2026Q3, en 20% in die van 2024Q1.</translation>
    </message>
    <message>
      <source>Close to 2026Q3</source>
      <translation>Benadering van 2026Q3</translation>
    </message>
    <message>
      <source>DNB's of 2024Q1</source>
      <translation>Van DNB, 2024Q1</translation>
    </message>
    <message>
      <source>Inflation in the long run</source>
      <translation>Inflatie op lange termijn</translation>
    </message>
    <message>
      <source>CP2022 as an approximation of 2026Q3, on the curve {curve}; not an official DNB set</source>
      <translation>CP2022 als benadering van 2026Q3, op de curve {curve}; geen officiële DNB-set</translation>
    </message>
    <message>
      <source>CP2022 with DNB's 2024Q1 parameters on the curve {curve}; not an official DNB set</source>
      <translation>CP2022 met de parameters van DNB van 2024Q1, op de curve {curve}; geen officiële DNB-set</translation>
    </message>
    <message>
      <source>KNW (Commissie Parameters 2014)</source>
      <translation>KNW (Commissie Parameters 2014)</translation>
    </message>
    <message>
      <source>The first two are fitted to the zero curve. Table J.1 is the committee's own fit, to its curve of 2013.</source>
      <translation>De eerste twee worden aan de rentecurve aangepast. Tabel J.1 is de aanpassing van de commissie zelf, aan haar curve van 2013.</translation>
    </message>
    <message>
      <source>Calibrated</source>
      <translation>Gekalibreerd</translation>
    </message>
    <message>
      <source>Estimated</source>
      <translation>Geschat</translation>
    </message>
    <message>
      <source>Table J.1</source>
      <translation>Tabel J.1</translation>
    </message>
    <message>
      <source>KNW as in table J.1 of the Commissie Parameters 2014; not an official DNB set</source>
      <translation>KNW volgens tabel J.1 van de Commissie Parameters 2014; geen officiële DNB-set</translation>
    </message>
    <message>
      <source>KNW fitted to the curve {curve}; not an official DNB set</source>
      <translation>KNW, aangepast aan de curve {curve}; geen officiële DNB-set</translation>
    </message>
    <message>
      <source>Constant rate and inflation</source>
      <translation>Vaste rente en inflatie</translation>
    </message>
    <message>
      <source>Interest rate</source>
      <translation>Rente</translation>
    </message>
    <message>
      <source>For every maturity and every year.</source>
      <translation>Voor elke looptijd en elk jaar.</translation>
    </message>
    <message>
      <source>Inflation</source>
      <translation>Inflatie</translation>
    </message>
    <message>
      <source>In every year.</source>
      <translation>In elk jaar.</translation>
    </message>
    <message>
      <source>Equity risk premium</source>
      <translation>Risicopremie op aandelen</translation>
    </message>
    <message>
      <source>The mean equity return above the interest rate.</source>
      <translation>Het gemiddelde aandelenrendement boven de rente.</translation>
    </message>
    <message>
      <source>A constant rate of {rate} and inflation of {inflation}; it shows equity risk alone</source>
      <translation>Een vaste rente van {rate} en inflatie van {inflation}; toont alleen aandelenrisico</translation>
    </message>
    <message>
      <source>Deterministic, one scenario</source>
      <translation>Deterministisch, één scenario</translation>
    </message>
    <message>
      <source>Return portfolio</source>
      <translation>Rendementsportefeuille</translation>
    </message>
    <message>
      <source>What the return share is invested in.</source>
      <translation>Waarin het rendementsdeel is belegd.</translation>
    </message>
    <message>
      <source>Rate risk premium</source>
      <translation>Renterisicopremie</translation>
    </message>
    <message>
      <source>What a ten-year bond is expected to earn above the one-year rate. Rates then stay below the forwards.</source>
      <translation>Wat een tienjaarsobligatie naar verwachting boven de eenjaarsrente oplevert. De rente blijft dan onder de forwards.</translation>
    </message>
    <message>
      <source>One scenario, {edition}, curve {curve}; it shows no risk</source>
      <translation>Eén scenario, {edition}, curve {curve}; toont geen risico</translation>
    </message>
    <message>
      <source>DNB set from a file</source>
      <translation>DNB-set uit een bestand</translation>
    </message>
    <message>
      <source>The scenario file {name}</source>
      <translation>Het scenariobestand {name}</translation>
    </message>
    <message>
      <source>There is no partner in this case, so there is no survivor.</source>
      <translation>Dit dossier heeft geen partner, dus er is geen nabestaande.</translation>
    </message>
    <message>
      <source>Give a date of death from {first} through the year {last}.</source>
      <translation>Geef een overlijdensdatum vanaf {first} tot en met het jaar {last}.</translation>
    </message>
    <message>
      <source>This file has changed since the case was saved. Find the original, or choose the file anew.</source>
      <translation>Dit bestand is gewijzigd sinds het dossier is opgeslagen. Zoek het origineel, of kies het bestand opnieuw.</translation>
    </message>
    <message>
      <source>File</source>
      <translation>Bestand</translation>
    </message>
    <message>
      <source>AG table from a file</source>
      <translation>AG-tafel uit een bestand</translation>
    </message>
    <message>
      <source>This contract and case have no number “{key}”. Choose one of: {keys}.</source>
      <translation>Dit contract en dit dossier hebben geen getal “{key}”. Kies uit: {keys}.</translation>
    </message>
    <message>
      <source>as for all</source>
      <translation>zoals de regeling</translation>
    </message>
    <message>
      <source>{label}, at {age}</source>
      <translation>{label}, bij {age}</translation>
    </message>
    <message>
      <source>{label}, to</source>
      <translation>{label}, tot</translation>
    </message>
    <message>
      <source>{label}, from</source>
      <translation>{label}, van</translation>
    </message>
    <message>
      <source>Financial position</source>
      <translation>Financiële positie</translation>
    </message>
    <message>
      <source>Could you get by on a lower pension than expected?</source>
      <translation>Kunt u rondkomen met minder pensioen dan verwacht?</translation>
    </message>
    <message>
      <source>Hardly, I need all of it</source>
      <translation>Bijna niet, ik heb alles nodig</translation>
    </message>
    <message>
      <source>Yes, if I spend less</source>
      <translation>Ja, als ik minder uitgeef</translation>
    </message>
    <message>
      <source>Yes, easily</source>
      <translation>Ja, makkelijk</translation>
    </message>
    <message>
      <source>Knowledge</source>
      <translation>Kennis</translation>
    </message>
    <message>
      <source>What do you know about investing?</source>
      <translation>Wat weet u van beleggen?</translation>
    </message>
    <message>
      <source>Little or nothing</source>
      <translation>Weinig of niets</translation>
    </message>
    <message>
      <source>I know that shares can fall sharply</source>
      <translation>Ik weet dat aandelen hard kunnen dalen</translation>
    </message>
    <message>
      <source>I also know what interest rates do</source>
      <translation>Ik weet ook wat de rente doet</translation>
    </message>
    <message>
      <source>Experience</source>
      <translation>Ervaring</translation>
    </message>
    <message>
      <source>Have you ever invested?</source>
      <translation>Hebt u ooit belegd?</translation>
    </message>
    <message>
      <source>No, never</source>
      <translation>Nee, nooit</translation>
    </message>
    <message>
      <source>Yes, but never through a sharp fall</source>
      <translation>Ja, maar zonder grote daling</translation>
    </message>
    <message>
      <source>Yes, also through a sharp fall</source>
      <translation>Ja, ook tijdens een grote daling</translation>
    </message>
    <message>
      <source>Aim</source>
      <translation>Doelstelling</translation>
    </message>
    <message>
      <source>What must your pension make possible?</source>
      <translation>Wat wilt u met uw pensioen kunnen doen?</translation>
    </message>
    <message>
      <source>Paying my fixed costs</source>
      <translation>Mijn vaste lasten betalen</translation>
    </message>
    <message>
      <source>Living as I do now</source>
      <translation>Leven zoals nu</translation>
    </message>
    <message>
      <source>Doing more than I do now</source>
      <translation>Meer doen dan nu</translation>
    </message>
    <message>
      <source>Willingness to take risk</source>
      <translation>Risicobereidheid</translation>
    </message>
    <message>
      <source>How much risk do you want to take with your pension?</source>
      <translation>Hoeveel risico wilt u nemen met uw pensioen?</translation>
    </message>
    <message>
      <source>As little as possible</source>
      <translation>Zo weinig mogelijk</translation>
    </message>
    <message>
      <source>Some, if it brings enough</source>
      <translation>Een beetje, als het genoeg oplevert</translation>
    </message>
    <message>
      <source>A lot, for a higher pension</source>
      <translation>Veel, voor een hoger pensioen</translation>
    </message>
    <message>
      <source>Ambition</source>
      <translation>Ambitie</translation>
    </message>
    <message>
      <source>The replacement ratio that the participant hopes to reach.</source>
      <translation>De vervangingsratio die de deelnemer hoopt te halen.</translation>
    </message>
    <message>
      <source>Risk aversion</source>
      <translation>Risicoaversie</translation>
    </message>
    <message>
      <source>0 cares only for the average; 10 is very cautious (γ).</source>
      <translation>Bij 0 telt alleen het gemiddelde; 10 is zeer voorzichtig (γ).</translation>
    </message>
    <message>
      <source>Loss aversion</source>
      <translation>Verliesaversie</translation>
    </message>
    <message>
      <source>How much more a euro below the ambition weighs than a euro above it; 1 is no more.</source>
      <translation>Hoeveel zwaarder een euro onder de ambitie weegt dan een euro erboven; bij 1 even zwaar.</translation>
    </message>
    <message>
      <source>Largest fall that can be borne</source>
      <translation>Maximaal te dragen daling</translation>
    </message>
    <message>
      <source>How far below the expected pension the participant can still get by, over the whole retirement.</source>
      <translation>Hoeveel lager dan verwacht het pensioen mag zijn om nog rond te komen, over alle pensioenjaren.</translation>
    </message>
    <message>
      <source>unknown</source>
      <translation>onbekend</translation>
    </message>
    <message>
      <source>Give a share from 0% to 90%. In a case file: 0.08, or by age [[18, 0.15], [45, 0.05]].</source>
      <translation>Geef een percentage van 0% tot 90%. In een dossierbestand: 0.08, of per leeftijd [[18, 0.15], [45, 0.05]].</translation>
    </message>
    <message>
      <source>List of participants</source>
      <translation>Deelnemerslijst</translation>
    </message>
    <message>
      <source>Leavers a year</source>
      <translation>Verloop per jaar</translation>
    </message>
    <message>
      <source>The share of the staff that leaves in a year, apart from retirement.</source>
      <translation>Het deel van het personeel dat in een jaar vertrekt, pensionering niet meegeteld.</translation>
    </message>
    <message>
      <source>Replace those who go</source>
      <translation>Wie vertrekt, wordt vervangen</translation>
    </message>
    <message>
      <source>A leaver's job goes to someone of the same age, and that of someone who retires to a starter.</source>
      <translation>Wie vertrekt, krijgt een opvolger van dezelfde leeftijd. Wie met pensioen gaat, wordt opgevolgd door een starter.</translation>
    </message>
    <message>
      <source>Age of a starter</source>
      <translation>Leeftijd van een starter</translation>
    </message>
    <message>
      <source>Who follows someone who retires.</source>
      <translation>De opvolger van iemand die met pensioen gaat.</translation>
    </message>
    <message>
      <source>Employer's charges</source>
      <translation>Werkgeverslasten</translation>
    </message>
    <message>
      <source>On compensation in salary, up to the highest wage that bears them. About 17% to 18.5% for permanent staff.</source>
      <translation>Over compensatie in het loon, tot het maximumpremieloon. Ongeveer 17% tot 18,5% bij een vast contract.</translation>
    </message>
    <message>
      <source>Retirement age</source>
      <translation>Pensioenleeftijd</translation>
    </message>
    <message>
      <source>For everyone for whom the list has none.</source>
      <translation>Voor iedereen bij wie dit niet in de lijst staat.</translation>
    </message>
    <message>
      <source>AOW age</source>
      <translation>AOW-leeftijd</translation>
    </message>
    <message>
      <source>Career growth a year</source>
      <translation>Carrièregroei per jaar</translation>
    </message>
    <message>
      <source>Partner's pension</source>
      <translation>Partnerpensioen</translation>
    </message>
    <message>
      <source>The share that comes with everyone's pension, in both schemes.</source>
      <translation>Het deel dat bij ieders pensioen hoort, in beide regelingen.</translation>
    </message>
    <message>
      <source>Compensate for</source>
      <translation>Compenseren tot</translation>
    </message>
    <message>
      <source>The law measures a move between two individual pots by the premiums, and any other by the value.</source>
      <translation>Bij een overgang tussen twee eigen potten kijkt de wet naar de premies. Bij elke andere overgang kijkt ze naar de waarde.</translation>
    </message>
    <message>
      <source>What the law measures</source>
      <translation>Wat de wet meet</translation>
    </message>
    <message>
      <source>Equal premiums</source>
      <translation>Dezelfde premies</translation>
    </message>
    <message>
      <source>An equal expected pension</source>
      <translation>Hetzelfde verwachte pensioen</translation>
    </message>
    <message>
      <source>An equal value</source>
      <translation>Dezelfde waarde</translation>
    </message>
    <message>
      <source>Steps of the compensation</source>
      <translation>Stappen van de compensatie</translation>
    </message>
    <message>
      <source>How many years of age get the same compensation.</source>
      <translation>Hoeveel leeftijden dezelfde compensatie krijgen.</translation>
    </message>
    <message>
      <source>Budget for compensation</source>
      <translation>Budget voor compensatie</translation>
    </message>
    <message>
      <source>What all compensation together may cost, as a present value.</source>
      <translation>Wat alle compensatie samen mag kosten, als contante waarde.</translation>
    </message>
    <message>
      <source>no limit</source>
      <translation>geen grens</translation>
    </message>
    <message>
      <source>Budget for the premium</source>
      <translation>Budget voor de premie</translation>
    </message>
    <message>
      <source>What the employer wants to pay in the first twelve months, without compensation.</source>
      <translation>Wat de werkgever in de eerste twaalf maanden wil betalen, zonder compensatie.</translation>
    </message>
    <message>
      <source>Propose to keep the ladder</source>
      <translation>Voorstellen om de staffel te houden</translation>
    </message>
    <message>
      <source>The study and the letters then say that present staff keep their premium, and get no compensation.</source>
      <translation>In het onderzoek en de brieven staat dan dat het huidige personeel zijn premie houdt, zonder compensatie.</translation>
    </message>
    <message>
      <source>This is not a case file, or it lacks "format": 3.</source>
      <translation>Dit is geen dossierbestand, of "format": 3 ontbreekt.</translation>
    </message>
    <message>
      <source>This case has format {version}, from a newer Pensioenweger. Update the program.</source>
      <translation>Dit dossier heeft formaat {version}, van een nieuwere Pensioenweger. Werk het programma bij.</translation>
    </message>
    <message>
      <source>A ladder becomes a flat premium</source>
      <translation>Een staffel wordt een vlakke premie</translation>
    </message>
    <message>
      <source>A member of a fund that converts</source>
      <translation>Een deelnemer van een fonds dat invaart</translation>
    </message>
    <message>
      <source>A pensioner of a fund that converts</source>
      <translation>Een gepensioneerde van een fonds dat invaart</translation>
    </message>
    <message>
      <source>Corrected: net amounts are taxed by calendar year, with that year's salary and the credit for work.</source>
      <translation>Gecorrigeerd: netto bedragen worden per kalenderjaar belast, met het salaris van dat jaar en de arbeidskorting.</translation>
    </message>
    <message>
      <source>Corrected: savings above the exemption are taxed in box 3.</source>
      <translation>Gecorrigeerd: spaargeld boven de vrijstelling is belast in box 3.</translation>
    </message>
    <message>
      <source>Corrected: the needs are those of the household, and are no longer set against one person's income.</source>
      <translation>Gecorrigeerd: de uitgaven zijn die van het huishouden. Ze worden niet meer met één inkomen vergeleken.</translation>
    </message>
    <message>
      <source>Corrected: a quote's worth is after costs, and the provider's margin counts in a variable quote too.</source>
      <translation>Gecorrigeerd: de waarde van een offerte is na kosten. De marge van de aanbieder telt nu ook bij variabel.</translation>
    </message>
    <message>
      <source>Corrected: a partner's pension or high-low no longer changes a pension that is being paid.</source>
      <translation>Gecorrigeerd: partnerpensioen of hoog-laag verandert een ingegaan pensioen niet meer.</translation>
    </message>
    <message>
      <source>Corrected: working over 100% no longer raises the salary cap.</source>
      <translation>Gecorrigeerd: meer dan 100% werken verhoogt het maximumsalaris niet meer.</translation>
    </message>
    <message>
      <source>Corrected: an alternative no longer moves other pensions that have the same name.</source>
      <translation>Gecorrigeerd: een alternatief verschuift geen andere pensioenen met dezelfde naam meer.</translation>
    </message>
    <message>
      <source>Corrected: a contract with more risk than can be borne is no longer put first.</source>
      <translation>Gecorrigeerd: een contract met meer risico dan te dragen is, staat niet meer bovenaan.</translation>
    </message>
    <message>
      <source>It counts in whole years instead of by the month.</source>
      <translation>Het telt in hele jaren in plaats van per maand.</translation>
    </message>
    <message>
      <source>Its economy is that of 2024, with riskier equity.</source>
      <translation>De economie is die van 2024, met riskantere aandelen.</translation>
    </message>
    <message>
      <source>It prices guarantees on the economy of 2024.</source>
      <translation>Het prijst garanties met de economie van 2024.</translation>
    </message>
    <message>
      <source>Its funds ignore that people live longer, so they give more than they book. That flatters them.</source>
      <translation>De fondsen negeren dat mensen langer leven, en geven dus meer dan ze boeken. Zo lijken ze te goed.</translation>
    </message>
    <message>
      <source>Its market values count on another inflation than its other figures.</source>
      <translation>De marktwaarden rekenen met een andere inflatie dan de overige cijfers.</translation>
    </message>
    <message>
      <source>Its conversion shares out 100%, whatever the old fund has.</source>
      <translation>Bij het invaren wordt 100% verdeeld, hoeveel het oude fonds ook heeft.</translation>
    </message>
    <message>
      <source>A mix does not follow the quotes that it was made from.</source>
      <translation>Een mix verandert niet mee met de offertes waaruit hij is gemaakt.</translation>
    </message>
    <message>
      <source>There is newer information on the AOW age.</source>
      <translation>Er zijn nieuwere gegevens over de AOW-leeftijd.</translation>
    </message>
    <message>
      <source>There is a newer built-in mortality table.</source>
      <translation>Er is een nieuwere ingebouwde sterftetafel.</translation>
    </message>
    <message>
      <source>Its tax and AOW figures are those of {year}.</source>
      <translation>De belasting- en AOW-cijfers zijn die van {year}.</translation>
    </message>
    <message>
      <source>Its tax and AOW figures are provisional, and the final ones are known.</source>
      <translation>De belasting- en AOW-cijfers zijn voorlopig, en de definitieve zijn bekend.</translation>
    </message>
    <message>
      <source>This scenario set is older than last quarter's. DNB publishes a new one each quarter.</source>
      <translation>Deze scenarioset is ouder dan die van vorig kwartaal. DNB publiceert elk kwartaal een nieuwe.</translation>
    </message>
    <message>
      <source>{name}: in {share:share} of the scenarios the pot or the law allows only a smaller bridge.</source>
      <translation>{name}: in {share:share} van de gevallen kan de overbrugging alleen lager zijn. Dat komt door het kapitaal of door de wet.</translation>
    </message>
    <message>
      <source>The tax and AOW figures are those of {start} to {end}, and are used as they stand. You can update them under Assumptions.</source>
      <translation>De belasting- en AOW-cijfers zijn die van {start} tot en met {end} en worden ongewijzigd gebruikt. U kunt ze bijwerken onder Aannames.</translation>
    </message>
    <message>
      <source>No AOW age has been announced for births after 2000. The last expected one, 70, is used.</source>
      <translation>Voor wie na 2000 is geboren, is nog geen AOW-leeftijd bekend. We rekenen met de laatste verwachting: 70 jaar.</translation>
    </message>
    <message>
      <source>With {count} scenarios the percentiles are rough. The URM rules ask for 2,000.</source>
      <translation>Met {count} scenario's zijn de percentielen grof. De URM-regels vragen er 2.000.</translation>
    </message>
    <message>
      <source>This economy has no real curves, so its mean inflation is expected instead.</source>
      <translation>Deze economie heeft geen reële rentecurves. Daarom rekenen de contracten met de gemiddelde inflatie.</translation>
    </message>
    <message>
      <source>The mortality table covers {first} to {last}. Outside that its nearest year is used.</source>
      <translation>De sterftetafel loopt van {first} tot en met {last}. Daarbuiten geldt het dichtstbijzijnde jaar.</translation>
    </message>
    <message>
      <source>These years would have started before age {age}. Check them, and the date of birth.</source>
      <translation>Deze jaren zouden zijn begonnen vóór de leeftijd van {age} jaar. Controleer het aantal jaren en de geboortedatum.</translation>
    </message>
    <message>
      <source>A pension built up of {pension:euro} a year does not fit a salary of {salary:euro} at this age. Check that it is not the capital, or the pension still to be reached.</source>
      <translation>Een opgebouwd pensioen van {pension:euro} per jaar past niet bij een salaris van {salary:euro} op deze leeftijd. Controleer of het niet het kapitaal is, of het te bereiken pensioen.</translation>
    </message>
    <message>
      <source>The pension started at {start:age}, but the amount built up is for age {age:age}. So it is lowered. If it is what is paid now, give the age at which it started.</source>
      <translation>Het pensioen is ingegaan met {start:age}. Het opgebouwde bedrag geldt pas vanaf {age:age}, en wordt daarom verlaagd. Is dit wat nu wordt betaald? Vul dan de leeftijd in waarop het inging.</translation>
    </message>
    <message>
      <source>The pension started at {age:age}, so the salary builds no pension.</source>
      <translation>Het pensioen is ingegaan met {age:age}. Over het salaris wordt dus geen pensioen opgebouwd.</translation>
    </message>
    <message>
      <source>There is a partner's pension, but AOW and tax are those of a single person, so a total income is too high. Tick “Lives with a partner”, or set the partner's pension to 0.</source>
      <translation>Er is een partnerpensioen, maar AOW en belasting zijn die van een alleenstaande. Een totaal inkomen is dus te hoog. Vink “Woont samen met een partner” aan, of zet het partnerpensioen op 0.</translation>
    </message>
    <message>
      <source>Does the pension built up come with a partner's pension? Enter its share from the statement, or 0.</source>
      <translation>Hoort er bij het opgebouwde pensioen een partnerpensioen? Vul het percentage uit het pensioenoverzicht in, of 0.</translation>
    </message>
    <message>
      <source>A pension that is being paid cannot be exchanged. So the insured partner's pension of {insured:share} counts, not the wanted {wanted:share}.</source>
      <translation>Een ingegaan pensioen kunt u niet meer ruilen. Daarom telt het verzekerde partnerpensioen van {insured:share}, en niet de gewenste {wanted:share}.</translation>
    </message>
    <message>
      <source>The wanted partner's pension of {wanted:share} is below the insured {insured:share}. The difference is exchanged for more own pension, which needs the partner's consent.</source>
      <translation>Het gewenste partnerpensioen van {wanted:share} is lager dan de verzekerde {insured:share}. Het verschil wordt geruild voor meer eigen pensioen. De partner moet daarmee instemmen.</translation>
    </message>
    <message>
      <source>The pension does not start before AOW, so there is no bridge.</source>
      <translation>Het pensioen gaat niet vóór de AOW in, dus er is geen overbrugging.</translation>
    </message>
    <message>
      <source>The pension does not start before AOW, so no savings are spent.</source>
      <translation>Het pensioen gaat niet vóór de AOW in, dus er gaat geen spaargeld op.</translation>
    </message>
    <message>
      <source>The pension started at {age:age}, so a lump sum can no longer be taken.</source>
      <translation>Het pensioen is ingegaan met {age:age}. Een bedrag ineens kan dus niet meer.</translation>
    </message>
    <message>
      <source>An extra premium needs a salary, and time until the retirement age. Here it adds nothing.</source>
      <translation>Voor een extra premie is een salaris nodig, en tijd tot de pensioenleeftijd. Hier levert ze niets op.</translation>
    </message>
    <message>
      <source>The own AOW amount is used as it stands, so the years not insured are not taken off again.</source>
      <translation>Het eigen AOW-bedrag telt zoals het is ingevuld. De niet-verzekerde jaren gaan er dus niet nog eens af.</translation>
    </message>
    <message>
      <source>The {accrued:euro} built up so far is more than the {amount:euro} to be reached. Check both.</source>
      <translation>De {accrued:euro} die al is opgebouwd, is meer dan de te bereiken {amount:euro}. Controleer beide.</translation>
    </message>
    <message>
      <source>This pension builds up until {until:age}, but starts at {start:age}. Check both ages.</source>
      <translation>Dit pensioen wordt opgebouwd tot {until:age}, maar gaat in op {start:age}. Controleer beide leeftijden.</translation>
    </message>
    <message>
      <source>This pension ends at {end:age}, and the age is {age} already. It adds nothing.</source>
      <translation>Dit pensioen stopt met {end:age}, en de leeftijd is al {age}. Het levert niets op.</translation>
    </message>
    <message>
      <source>There is both a flat premium and a ladder. The flat premium counts; empty it to use the ladder.</source>
      <translation>Er is een vlakke premie én een staffel. De vlakke premie telt; maak die leeg om de staffel te gebruiken.</translation>
    </message>
    <message>
      <source>The franchise of {franchise:euro} is not below the salary cap of {cap:euro}. No salary builds pension.</source>
      <translation>De franchise van {franchise:euro} is niet lager dan het maximumsalaris van {cap:euro}. Zo bouwt niemand pensioen op.</translation>
    </message>
    <message>
      <source>This compensation ended on {until}, before the valuation date of {day}. It adds nothing.</source>
      <translation>Deze compensatie eindigde op {until}, vóór de rekendatum {day}. Ze levert niets op.</translation>
    </message>
    <message>
      <source>This contract converts the pension built up, but it is the old scheme. Check which is new.</source>
      <translation>Dit contract vaart het opgebouwde pensioen in, maar het is de oude regeling. Controleer welke de nieuwe is.</translation>
    </message>
    <message>
      <source>A capital of {capital:euro} does not fit a pension built up of {pension:euro} a year. That should give about {estimate:euro}.</source>
      <translation>Een kapitaal van {capital:euro} past niet bij een opgebouwd pensioen van {pension:euro} per jaar. Dat zou ongeveer {estimate:euro} moeten geven.</translation>
    </message>
    <message>
      <source>The old fund stands at {ratio:percent}. Below 105%, funds usually reconsider whether and how to convert.</source>
      <translation>Het oude fonds staat op {ratio:percent}. Onder 105% bekijken fondsen meestal opnieuw of en hoe ze invaren.</translation>
    </message>
    <message>
      <source>At {ratio:percent} the old fund can fill the reserve to {filled:percent}, not to {wanted:percent}.</source>
      <translation>Bij {ratio:percent} kan het oude fonds de reserve vullen tot {filled:percent}, niet tot {wanted:percent}.</translation>
    </message>
    <message>
      <source>The old fund stands at {ratio:percent}, which leaves {left:percent} to share out. It cannot pay {typed:percent}.</source>
      <translation>Het oude fonds staat op {ratio:percent}. Er blijft {left:percent} over om te verdelen. Het kan geen {typed:percent} betalen.</translation>
    </message>
    <message>
      <source>The old fund stands at {ratio:percent}, which leaves {left:percent} to share out. Here only {typed:percent} is shared out.</source>
      <translation>Het oude fonds staat op {ratio:percent}. Er blijft {left:percent} over om te verdelen. Hier wordt maar {typed:percent} verdeeld.</translation>
    </message>
    <message>
      <source>Work goes on after the pension starts at {age:age}. The salary counts, but builds up no more pension.</source>
      <translation>Het werk gaat door nadat het pensioen ingaat met {age:age}. Het salaris telt mee, maar bouwt geen pensioen meer op.</translation>
    </message>
    <message>
      <source>There is no salary, so the working time changes nothing.</source>
      <translation>Er is geen salaris, dus de werktijd verandert niets.</translation>
    </message>
    <message>
      <source>Work ends at {age:age}, so a change of working time from then on does nothing.</source>
      <translation>Het werk stopt met {age:age}. Een andere werktijd daarna heeft dus geen effect.</translation>
    </message>
    <message>
      <source>Any cover for your partner ends with your job at {stop:age}.</source>
      <translation>Is er een partnerpensioen verzekerd? Die dekking stopt als u met {stop:age} stopt met werken.</translation>
    </message>
    <message>
      <source>If you die between then and {start:age}, they get nothing from your pot.</source>
      <translation>Overlijdt u daarna, maar vóór {start:age}? Dan krijgt uw partner niets uit uw pensioenpot.</translation>
    </message>
    <message>
      <source>Any cover for you ends with your partner's job at {stop:age}.</source>
      <translation>Is er voor u partnerpensioen verzekerd? Die dekking stopt als uw partner met {stop:age} stopt met werken.</translation>
    </message>
    <message>
      <source>If they die between then and {start:age}, you get nothing from their pot.</source>
      <translation>Overlijdt uw partner daarna, maar vóór {start:age}? Dan krijgt u niets uit die pensioenpot.</translation>
    </message>
    <message>
      <source>Ask to continue the cover, or start the pension earlier.</source>
      <translation>Vraag of de dekking door kan lopen, of laat het pensioen eerder ingaan.</translation>
    </message>
    <message>
      <source>This age has passed, so the share is taken from today's pot. Enter one in payment as another pension.</source>
      <translation>Deze leeftijd is al voorbij, dus het deel gaat af van het kapitaal van nu. Is het deel al ingegaan? Vul het dan in als ander pensioen.</translation>
    </message>
    <message>
      <source>Tax law lets a part-time pension start from age {age:age}.</source>
      <translation>Fiscaal mag deeltijdpensioen ingaan vanaf {age:age}.</translation>
    </message>
    <message>
      <source>Give what your partner earns, or 0. Until then there is no verdict.</source>
      <translation>Vul in wat uw partner verdient, of 0. Pas dan kunnen we zeggen of u genoeg hebt.</translation>
    </message>
    <message>
      <source>Work is taken to have ended, so this salary is not counted. Give the age at which work stops.</source>
      <translation>We gaan ervan uit dat het werk is gestopt, dus dit salaris telt niet. Geef de leeftijd waarop het werk stopt.</translation>
    </message>
    <message>
      <source>Tax law lets this pension start from age {first:age} to age {last:age}.</source>
      <translation>Fiscaal mag dit pensioen ingaan van {first:age} tot {last:age}.</translation>
    </message>
    <message>
      <source>By law a partner's pension is at most {limit:share} of the own pension.</source>
      <translation>Volgens de wet is een partnerpensioen hoogstens {limit:share} van het eigen pensioen.</translation>
    </message>
    <message>
      <source>An RVU starts when work ends, so it counts from age {age:age}.</source>
      <translation>Een RVU begint als het werk stopt. Die telt dus vanaf {age:age}.</translation>
    </message>
    <message>
      <source>Work ends at {age:age}, before this RVU starts. Ask if the employer still offers it.</source>
      <translation>Het werk stopt met {age:age}, voordat deze RVU begint. Vraag of de werkgever die dan nog geeft.</translation>
    </message>
    <message>
      <source>Before age {age:age} the employer pays a levy on an RVU. Check that it is offered.</source>
      <translation>Vóór {age:age} betaalt de werkgever een heffing over een RVU. Controleer of die wordt aangeboden.</translation>
    </message>
    <message>
      <source>An RVU ends at the AOW age. Give {age:age} as its end.</source>
      <translation>Een RVU stopt op de AOW-leeftijd. Geef {age:age} als einde.</translation>
    </message>
    <message>
      <source>Above {amount:euro} a year the employer pays a levy on an RVU. Check that it is offered.</source>
      <translation>Boven {amount:euro} per jaar betaalt de werkgever een heffing over een RVU. Controleer of die wordt aangeboden.</translation>
    </message>
    <message>
      <source>This is the amount a year. If it is the capital, enter it as such.</source>
      <translation>Hier hoort het bedrag per jaar. Is dit het kapitaal? Vul het dan in bij “Of het kapitaal nu”.</translation>
    </message>
    <message>
      <source>A lijfrente must start by the end of {year}. Give an earlier age.</source>
      <translation>Een lijfrente moet uiterlijk in {year} ingaan. Geef een lagere leeftijd.</translation>
    </message>
    <message>
      <source>By law this lijfrente runs until at least age {age:age}, unless it is a policy from before 2006.</source>
      <translation>Volgens de wet loopt deze lijfrente minstens tot {age:age}. Voor een polis van vóór 2006 kan dat anders zijn.</translation>
    </message>
    <message>
      <source>Anw ends at the AOW age. Give at most {age:age}.</source>
      <translation>Anw stopt op de AOW-leeftijd. Geef hoogstens {age:age}.</translation>
    </message>
    <message>
      <source>Anw ends when someone lives with a partner. Check this income.</source>
      <translation>Anw stopt als iemand samenwoont. Controleer dit inkomen.</translation>
    </message>
    <message>
      <source>There is both a rent and an own home. Remove one of them.</source>
      <translation>Er is zowel huur als een eigen woning. Haal een van beide weg.</translation>
    </message>
    <message>
      <source>Give the WOZ value too. Without it the tax is too low.</source>
      <translation>Geef ook de WOZ-waarde. Zonder die waarde is de belasting te laag.</translation>
    </message>
    <message>
      <source>Allowances depend on your partner's income too. Enter that; until then they are not counted.</source>
      <translation>Toeslagen hangen ook af van het inkomen van uw partner. Vul dat in, anders tellen ze niet mee.</translation>
    </message>
    <message>
      <source>Give the usual needs too. Until then these changes do nothing.</source>
      <translation>Vul ook de gewone uitgaven in. Anders hebben deze veranderingen geen effect.</translation>
    </message>
    <message>
      <source>This is more than all savings, so nothing is drawn from them.</source>
      <translation>Dit is meer dan al het spaargeld, dus er wordt niets opgenomen.</translation>
    </message>
    <message>
      <source>That is {amount:monthly} a month, or {amount:euro} a year. Check which was meant.</source>
      <translation>Dat is {amount:monthly} per maand, of {amount:euro} per jaar. Controleer wat bedoeld is.</translation>
    </message>
    <message>
      <source>The interest is {share:share} of the WOZ value. Check the zeros of both.</source>
      <translation>De rente is {share:share} van de WOZ-waarde. Controleer bij beide de nullen.</translation>
    </message>
    <message>
      <source>The bridge takes most of this pension: it leaves {amount:monthly} gross a month for life.</source>
      <translation>Het grootste deel van dit pensioen gaat op aan de overbrugging. Er blijft levenslang {amount:monthly} bruto per maand over.</translation>
    </message>
    <message>
      <source>These figures count on a lump sum, which the law does not allow before {day}.</source>
      <translation>Deze cijfers rekenen met een bedrag ineens. Dat mag volgens de wet pas vanaf {day}.</translation>
    </message>
    <message>
      <source>Between the end of work and the pension there is no cover for a survivor. See under Partner.</source>
      <translation>Na het werk en vóór het pensioen is er geen dekking voor een nabestaande. Kijk bij Partner.</translation>
    </message>
    <message>
      <source>No salary has been entered, so none is counted until this pension starts.</source>
      <translation>Er is geen salaris ingevuld. Tot dit pensioen ingaat telt er dus geen salaris mee.</translation>
    </message>
    <message>
      <source>The lump sum is not yet in force. It is expected from {day}.</source>
      <translation>Het bedrag ineens bestaat nog niet. Het komt naar verwachting op {day}.</translation>
    </message>
    <message>
      <source>This pension starts before that day, so it cannot have one.</source>
      <translation>Dit pensioen gaat eerder in. Een bedrag ineens kan hier dus niet.</translation>
    </message>
    <message>
      <source>A lump sum is at most {limit:share} of the pension's value.</source>
      <translation>Een bedrag ineens is hoogstens {limit:share} van de waarde van het pensioen.</translation>
    </message>
    <message>
      <source>A lump sum cannot be combined with high-low.</source>
      <translation>Een bedrag ineens mag niet samen met hoog-laag.</translation>
    </message>
    <message>
      <source>By law the lower pension is at least {limit:share} of the higher.</source>
      <translation>Wettelijk is het lage pensioen minstens {limit:share} van het hoge.</translation>
    </message>
    <message>
      <source>An employer's sum of {amount:euro} probably counts as this year's premium. With the ordinary premium it passes the {limit:share} of the pension base that tax law allows.</source>
      <translation>Een storting van {amount:euro} door de werkgever telt waarschijnlijk als premie van dit jaar. Met de gewone premie is dat meer dan de fiscale grens: {limit:share} van de pensioengrondslag.</translation>
    </message>
    <message>
      <source>At age {age} tax law allows a ladder of {limit:percent}. Here {rate:percent} is paid.</source>
      <translation>Met {age} jaar mag de staffel fiscaal {limit:percent} zijn. Hier wordt {rate:percent} betaald.</translation>
    </message>
    <message>
      <source>With compensation, tax law allows a premium of {limit:share}. Here {rate:percent} is paid.</source>
      <translation>Met compensatie mag de premie fiscaal {limit:share} zijn. Hier wordt {rate:percent} betaald.</translation>
    </message>
    <message>
      <source>Tax law allows a premium of at most {limit:share}, any extra premium included. Here {rate:percent} is paid.</source>
      <translation>Fiscaal mag de premie hoogstens {limit:share} zijn, extra premie meegeteld. Hier wordt {rate:percent} betaald.</translation>
    </message>
    <message>
      <source>In {share:percent} of the scenarios the fund raises its premium above the {limit:share} that tax law allows.</source>
      <translation>In {share:percent} van de scenario's verhoogt het fonds de premie tot boven de fiscale grens van {limit:share}.</translation>
    </message>
    <message>
      <source>Compensation may be paid through {day}, and no later.</source>
      <translation>Compensatie mag tot en met {day} worden betaald, en niet langer.</translation>
    </message>
    <message>
      <source>A solidary scheme may not have a ladder. Give this contract a flat premium of its own.</source>
      <translation>Een solidaire premieregeling mag geen staffel hebben. Geef dit contract een eigen vlakke premie.</translation>
    </message>
    <message>
      <source>Tax law asks for a franchise of at least {limit:euro}.</source>
      <translation>Fiscaal moet de franchise minstens {limit:euro} zijn.</translation>
    </message>
    <message>
      <source>Tax law allows a cover of at most {limit:share} of the salary.</source>
      <translation>Fiscaal mag de dekking hoogstens {limit:share} van het salaris zijn.</translation>
    </message>
    <message>
      <source>Tax law counts salary up to {limit:euro}. This scheme counts more at age {age}.</source>
      <translation>Fiscaal telt het salaris mee tot {limit:euro}. Met {age} jaar telt deze regeling meer mee.</translation>
    </message>
    <message>
      <source>There is nothing to convert. Enter the pension built up, under Participant.</source>
      <translation>Er is niets om in te varen. Vul het opgebouwde pensioen in, onder Deelnemer.</translation>
    </message>
    <message>
      <source>This capital comes on top of the participant's “Pension capital now”.</source>
      <translation>Dit kapitaal komt boven op “Pensioenkapitaal nu” van de deelnemer.</translation>
    </message>
    <message>
      <source>The capital buys rights at the funding ratio. For a member of this fund, enter the pension built up.</source>
      <translation>Het kapitaal koopt aanspraken tegen de dekkingsgraad. Vul voor een deelnemer van dit fonds het opgebouwde pensioen in.</translation>
    </message>
    <message>
      <source>The years already built up give no pension here. Enter the pension built up, from the statement.</source>
      <translation>De al opgebouwde jaren geven hier geen pensioen. Vul het opgebouwde pensioen van het pensioenoverzicht in.</translation>
    </message>
    <message>
      <source>There is a salary, but no premium has been entered. So nothing more is paid in.</source>
      <translation>Er is een salaris, maar er is geen premie ingevuld. Er wordt dus niets meer ingelegd.</translation>
    </message>
    <message>
      <source>{months} months</source>
      <translation>{months} maanden</translation>
    </message>
    <message>
      <source>a year</source>
      <translation>een jaar</translation>
    </message>
    <message>
      <source>The valuation date, {day}, is about {length} old. Age, capital and prices are those of that day. For today's figures, change the date and the capital.</source>
      <translation>De rekendatum, {day}, is ongeveer {length} geleden. Leeftijd, kapitaal en prijzen zijn die van die dag. Pas de datum en het kapitaal aan voor de cijfers van vandaag.</translation>
    </message>
    <message>
      <source>{years} years</source>
      <translation>{years} jaar</translation>
    </message>
    <message>
      <source>The valuation date, {day}, is more than a year ahead. Check the year.</source>
      <translation>De rekendatum, {day}, ligt meer dan een jaar in de toekomst. Controleer het jaar.</translation>
    </message>
    <message>
      <source>The salary of {salary:euro} is far above the cap of {cap:euro}, and only the cap counts. Check the zeros.</source>
      <translation>Het salaris van {salary:euro} ligt ver boven het maximum van {cap:euro}, en alleen dat maximum telt. Controleer de nullen.</translation>
    </message>
    <message>
      <source>The salary of {salary:euro} is not above the franchise, so it builds no pension. It may be monthly or part-time: give it for a whole year and a full week.</source>
      <translation>Het salaris van {salary:euro} is niet hoger dan de franchise en levert dus geen pensioen op. Misschien is het per maand of in deeltijd: geef het voor een heel jaar en een volle week.</translation>
    </message>
    <message>
      <source>A pension capital of {capital:euro} is very rare. Check the zeros.</source>
      <translation>Een pensioenkapitaal van {capital:euro} is heel zeldzaam. Controleer de nullen.</translation>
    </message>
    <message>
      <source>A working time of {share:percent} is under two hours a week. Four days is 80%.</source>
      <translation>Een deeltijdpercentage van {share:percent} is minder dan twee uur per week. Vier dagen is 80%.</translation>
    </message>
    <message>
      <source>The retirement age of {age:age} has passed, so the pension is counted from today. For someone who works on, give a later age.</source>
      <translation>De pensioenleeftijd van {age:age} is al voorbij, dus het pensioen telt vanaf vandaag. Geef een latere leeftijd voor wie doorwerkt.</translation>
    </message>
    <message>
      <source>The fixed part has no quote, so it gets the model's price. No provider offers that.</source>
      <translation>Voor het vaste deel is geen offerte ingevuld. We rekenen met de prijs uit ons model. Die krijgt u bij geen enkele aanbieder.</translation>
    </message>
    <message>
      <source>There is no quote for this pension, so it gets the model's price. No provider offers that.</source>
      <translation>Voor dit pensioen is geen offerte ingevuld. We rekenen met de prijs uit ons model. Die krijgt u bij geen enkele aanbieder.</translation>
    </message>
    <message>
      <source>The figures are for the participant's capital, about {capital:euro} at retirement. Check “Pension capital now”.</source>
      <translation>De cijfers gelden voor het kapitaal van de deelnemer: ongeveer {capital:euro} op de pensioendatum. Controleer “Pensioenkapitaal nu”.</translation>
    </message>
    <message>
      <source>The quote counts as accepted, but its pension starts in over a year. The capital earns nothing until then.</source>
      <translation>We rekenen alsof de offerte vandaag is getekend, maar het pensioen begint pas over ruim een jaar. Tot die tijd levert het kapitaal niets op.</translation>
    </message>
    <message>
      <source>The quote is {quoted}. The case is {chosen}, so the amounts are converted.</source>
      <translation>De offerte geldt {quoted}. U kiest {chosen}. De bedragen zijn daarom omgerekend.</translation>
    </message>
    <message>
      <source>If you die</source>
      <translation>Als u overlijdt</translation>
    </message>
    <message>
      <source>If your partner dies</source>
      <translation>Als uw partner overlijdt</translation>
    </message>
    <message>
      <source>This is what the survivor can expect, net a month and without savings.</source>
      <translation>Dit kan de nabestaande verwachten, netto per maand en zonder spaargeld.</translation>
    </message>
    <message>
      <source>It is worked out with {name}.</source>
      <translation>Het is berekend met {name}.</translation>
    </message>
    <message>
      <source>{amount:monthly} at first.</source>
      <translation>eerst {amount:monthly}.</translation>
    </message>
    <message>
      <source>At its lowest it is {amount:monthly}.</source>
      <translation>Op het laagst is het {amount:monthly}.</translation>
    </message>
    <message>
      <source>That is enough, with any savings.</source>
      <translation>Dat is genoeg, met eventueel spaargeld.</translation>
    </message>
    <message>
      <source>That is probably enough, with any savings.</source>
      <translation>Dat is waarschijnlijk genoeg, met eventueel spaargeld.</translation>
    </message>
    <message>
      <source>That is not enough.</source>
      <translation>Dat is niet genoeg.</translation>
    </message>
    <message>
      <source>That may not be enough.</source>
      <translation>Dat is misschien niet genoeg.</translation>
    </message>
    <message>
      <source>You take about {net:euro} net at once.</source>
      <translation>U neemt ongeveer {net:euro} netto in één keer op.</translation>
    </message>
    <message>
      <source>For that, your pension is {less:monthly} net a month lower for life.</source>
      <translation>Uw pensioen is dan levenslang {less:monthly} netto per maand lager.</translation>
    </message>
    <message>
      <source>While it stays in the bank, it also costs {amount:monthly} a month in allowances and tax.</source>
      <translation>Zolang het op de bank staat, kost het ook {amount:monthly} per maand aan toeslagen en belasting.</translation>
    </message>
    <message>
      <source>Each line changes one thing. What it does to your income before these ages is not shown.</source>
      <translation>Elke regel verandert één ding. Wat dat vóór deze leeftijden met uw inkomen doet, ziet u hier niet.</translation>
    </message>
    <message>
      <source>Each line is one setback.</source>
      <translation>Elke regel is één tegenvaller.</translation>
    </message>
    <message>
      <source>As it stands</source>
      <translation>Zoals het nu is</translation>
    </message>
    <message>
      <source>Your net income a month, on average from age {first:age} to {last:age}</source>
      <translation>Uw netto inkomen per maand, gemiddeld van {first:age} tot {last:age}</translation>
    </message>
    <message>
      <source>The contracts do not cost the same premium.</source>
      <translation>De contracten kosten niet dezelfde premie.</translation>
    </message>
    <message>
      <source>Your advisor advises {name}.</source>
      <translation>Uw adviseur raadt {name} aan.</translation>
    </message>
    <message>
      <source>{name} suits you best.</source>
      <translation>{name} past het best bij u.</translation>
    </message>
    <message>
      <source>{safe} gives more later on if it goes badly.</source>
      <translation>Zit het tegen, dan geeft {safe} op latere leeftijd meer.</translation>
    </message>
    <message>
      <source>{rich} is expected to give more.</source>
      <translation>Naar verwachting geeft {rich} meer.</translation>
    </message>
    <message>
      <source>{safe} gives more if it goes badly. {rich} is expected to give more.</source>
      <translation>Zit het tegen, dan geeft {safe} meer. Naar verwachting geeft {rich} meer.</translation>
    </message>
    <message>
      <source>{name} is expected to give the most, and does best if it goes badly.</source>
      <translation>{name} geeft naar verwachting het meest, en ook als het tegenzit.</translation>
    </message>
    <message>
      <source>This is what you can expect with {name}.</source>
      <translation>Dit kunt u verwachten met {name}.</translation>
    </message>
    <message>
      <source>With {names} there are then years in which you get less than you need.</source>
      <translation>Met {names} zijn er dan jaren waarin u minder krijgt dan u nodig hebt.</translation>
    </message>
    <message>
      <source>With {names} you then lose more than you can bear.</source>
      <translation>Met {names} verliest u dan meer dan u kunt dragen.</translation>
    </message>
    <message>
      <source>up to {amount:monthly} a month if it goes badly, at age {age:whole}</source>
      <translation>als het tegenzit tot {amount:monthly} per maand minder, als u {age:whole} bent</translation>
    </message>
    <message>
      <source>up to {amount:monthly} a month as expected, at age {age:whole}</source>
      <translation>naar verwachting tot {amount:monthly} per maand minder, als u {age:whole} bent</translation>
    </message>
    <message>
      <source>Compared with {name}: {cost}.</source>
      <translation>Vergeleken met {name}: {cost}.</translation>
    </message>
    <message>
      <source>If it goes well, {name} gives more.</source>
      <translation>Als het meezit, geeft {name} meer.</translation>
    </message>
    <message>
      <source>This pension does not rise with prices, so it buys less each year.</source>
      <translation>Dit pensioen stijgt niet mee met de prijzen. U kunt er elk jaar minder voor kopen.</translation>
    </message>
    <message>
      <source>Certainty: this pension can rise, and it can fall.</source>
      <translation>Zekerheid: dit pensioen kan stijgen, maar ook dalen.</translation>
    </message>
    <message>
      <source>Nothing: this pension has started.</source>
      <translation>Niets: dit pensioen is al ingegaan.</translation>
    </message>
    <message>
      <source>Ask your advisor which other choices you have.</source>
      <translation>Vraag uw adviseur welke andere keuzes u hebt.</translation>
    </message>
    <message>
      <source>Go through with your advisor how much risk you can and want to take.</source>
      <translation>Bespreek met uw adviseur hoeveel risico u kunt en wilt nemen.</translation>
    </message>
    <message>
      <source>This contract comes from a study. Ask your advisor what comes closest.</source>
      <translation>Dit contract komt uit een studie. Vraag uw adviseur wat er het meest op lijkt.</translation>
    </message>
    <message>
      <source>Discuss this with your advisor, and then pass your choice on to the provider.</source>
      <translation>Bespreek dit met uw adviseur. Geef daarna uw keuze door aan de pensioenuitvoerder.</translation>
    </message>
    <message>
      <source>Tell the provider that you choose {name}.</source>
      <translation>Laat de pensioenuitvoerder weten dat u {name} kiest.</translation>
    </message>
    <message>
      <source>we expect {amount:monthly} a month</source>
      <translation>naar verwachting {amount:monthly} per maand</translation>
    </message>
    <message>
      <source>we expect {amount:monthly} a month at age {age:whole}, and {later:monthly} at {last_age:whole}</source>
      <translation>naar verwachting {amount:monthly} per maand als u {age:whole} bent, en {later:monthly} als u {last_age:whole} bent</translation>
    </message>
    <message>
      <source>{amount:monthly} a month at age {age:whole}</source>
      <translation>{amount:monthly} per maand als u {age:whole} bent</translation>
    </message>
    <message>
      <source>{name}: {text}.</source>
      <translation>{name}: {text}.</translation>
    </message>
    <message>
      <source>Your net income is now {amount:monthly}.</source>
      <translation>Uw netto inkomen is nu {amount:monthly}.</translation>
    </message>
    <message>
      <source>Between age {age:whole} and your AOW you get about {amount:monthly}.</source>
      <translation>Vanaf {age:whole} jaar tot uw AOW krijgt u ongeveer {amount:monthly}.</translation>
    </message>
    <message>
      <source>At age {age:age}</source>
      <translation>Met {age:age}</translation>
    </message>
    <message>
      <source>Each bar runs from a bad outcome to a good one. The mark is what we expect.</source>
      <translation>Elke balk loopt van tegenzitten naar meezitten. Het vette bedrag verwachten we.</translation>
    </message>
    <message>
      <source>Later amounts are lower, as prices rise faster than the pension.</source>
      <translation>Latere bedragen zijn lager, want de prijzen stijgen harder dan het pensioen.</translation>
    </message>
    <message>
      <source>Needed: {amount:monthly}</source>
      <translation>Nodig: {amount:monthly}</translation>
    </message>
    <message>
      <source>Nothing that shows in these figures.</source>
      <translation>Niets dat in deze cijfers te zien is.</translation>
    </message>
    <message>
      <source>We cannot say yet whether you have enough.</source>
      <translation>We kunnen nog niet zeggen of u genoeg hebt.</translation>
    </message>
    <message>
      <source>From {start} you are up to {amount:monthly} a month short.</source>
      <translation>Vanaf {start} komt u maximaal {amount:monthly} per maand tekort.</translation>
    </message>
    <message>
      <source>1 month</source>
      <translation>1 maand</translation>
    </message>
    <message>
      <source>For {time} you are up to {amount:monthly} a month short.</source>
      <translation>U komt {time} lang maximaal {amount:monthly} per maand tekort.</translation>
    </message>
    <message>
      <source>{amount} a month, until you both have AOW and pension in {year}.</source>
      <translation>{amount} per maand, tot u in {year} allebei AOW en pensioen hebt.</translation>
    </message>
    <message>
      <source>{amount} a month until {end}.</source>
      <translation>{amount} per maand, tot {end}.</translation>
    </message>
    <message>
      <source>Part of that is savings.</source>
      <translation>Een deel daarvan is spaargeld.</translation>
    </message>
    <message>
      <source>At {age:age} you have {amount:monthly}.</source>
      <translation>Met {age:age} hebt u {amount:monthly}.</translation>
    </message>
    <message>
      <source>You then need {needs:monthly}.</source>
      <translation>U hebt dan {needs:monthly} nodig.</translation>
    </message>
    <message>
      <source>{amount:monthly} a month in {year}.</source>
      <translation>{amount:monthly} per maand in {year}.</translation>
    </message>
    <message>
      <source>That is still enough.</source>
      <translation>Dat is nog genoeg.</translation>
    </message>
    <message>
      <source>The chance of always having enough is {chance}.</source>
      <translation>De kans dat u altijd genoeg hebt is {chance}.</translation>
    </message>
    <message>
      <source>About {amount:euro} of your savings.</source>
      <translation>Ongeveer {amount:euro} van uw spaargeld.</translation>
    </message>
    <message>
      <source>{amount:monthly} a month for life, compared with working until your AOW.</source>
      <translation>Levenslang {amount:monthly} per maand, vergeleken met doorwerken tot uw AOW.</translation>
    </message>
    <message>
      <source>Work out what you need a month.</source>
      <translation>Zoek uit wat u per maand nodig hebt.</translation>
    </message>
    <message>
      <source>Bring the details of your partner's income and pensions.</source>
      <translation>Neem de gegevens over het inkomen en pensioen van uw partner mee.</translation>
    </message>
    <message>
      <source>Have your right to allowances checked. They are not counted here.</source>
      <translation>Laat nakijken of u recht hebt op toeslagen. Die tellen hier niet mee.</translation>
    </message>
    <message>
      <source>Discuss what is left if one of you dies. That may not be enough.</source>
      <translation>Bespreek wat er overblijft als een van u overlijdt. Dat is misschien niet genoeg.</translation>
    </message>
    <message>
      <source>Apply for your allowances. This answer counts on them.</source>
      <translation>Vraag uw toeslagen aan. Dit antwoord rekent erop.</translation>
    </message>
    <message>
      <source>Ask your provider for the exact amounts on this date.</source>
      <translation>Vraag uw pensioenuitvoerder om de precieze bedragen voor deze datum.</translation>
    </message>
    <message>
      <source>Nothing: you have enough.</source>
      <translation>Niets: u hebt genoeg.</translation>
    </message>
    <message>
      <source>Stopping at {age:age} does work.</source>
      <translation>Stoppen met {age:age} lukt wel.</translation>
    </message>
    <message>
      <source>Stopping at {age:age} probably works.</source>
      <translation>Stoppen met {age:age} lukt waarschijnlijk wel.</translation>
    </message>
    <message>
      <source>Another way: {label}.</source>
      <translation>Of: {label}.</translation>
    </message>
    <message>
      <source>One way: {label}.</source>
      <translation>Het kan zo: {label}.</translation>
    </message>
    <message>
      <source>Go through your spending with your advisor.</source>
      <translation>Loop uw uitgaven door met uw adviseur.</translation>
    </message>
    <message>
      <source>Your compensation is included.</source>
      <translation>Uw compensatie zit hierin.</translation>
    </message>
    <message>
      <source>Over all years you can expect more in the new scheme.</source>
      <translation>Over alle jaren samen krijgt u in de nieuwe regeling naar verwachting meer.</translation>
    </message>
    <message>
      <source>Over all years you can expect less in the new scheme.</source>
      <translation>Over alle jaren samen krijgt u in de nieuwe regeling naar verwachting minder.</translation>
    </message>
    <message>
      <source>Over all years you can expect about the same in the new scheme.</source>
      <translation>Over alle jaren samen krijgt u in de nieuwe regeling naar verwachting ongeveer hetzelfde.</translation>
    </message>
    <message>
      <source>But if it goes badly, you get less than in the old one.</source>
      <translation>Maar zit het tegen, dan krijgt u minder dan in de oude.</translation>
    </message>
    <message>
      <source>But if it goes badly, you get more than in the old one.</source>
      <translation>Maar zit het tegen, dan krijgt u meer dan in de oude.</translation>
    </message>
    <message>
      <source>Up to {amount:monthly} a month that you could expect in the old scheme.</source>
      <translation>Naar verwachting tot {amount:monthly} per maand, vergeleken met de oude regeling.</translation>
    </message>
    <message>
      <source>Up to {amount:monthly} a month as expected, and up to {bad:monthly} if it goes badly.</source>
      <translation>Naar verwachting tot {amount:monthly} per maand, en tot {bad:monthly} als het tegenzit.</translation>
    </message>
    <message>
      <source>Up to {amount:monthly} a month if it goes badly.</source>
      <translation>Tot {amount:monthly} per maand als het tegenzit.</translation>
    </message>
    <message>
      <source>You pay {amount:monthly} a month more premium yourself, before tax.</source>
      <translation>U betaalt zelf {amount:monthly} per maand meer premie, vóór belasting.</translation>
    </message>
    <message>
      <source>Your pension is worth less today. The higher amounts come from more risk.</source>
      <translation>Uw pensioen is vandaag minder waard. De hogere bedragen komen door meer risico.</translation>
    </message>
    <message>
      <source>Your pension will move more with the investments, also downwards.</source>
      <translation>Uw pensioen gaat meer meebewegen met de beleggingen, ook omlaag.</translation>
    </message>
    <message>
      <source>Ask your employer or your fund how you are compensated for this.</source>
      <translation>Vraag uw werkgever of uw fonds welke compensatie u hiervoor krijgt.</translation>
    </message>
    <message>
      <source>Check in your fund's letter which capital you get.</source>
      <translation>Kijk in de brief van uw fonds na welk kapitaal u krijgt.</translation>
    </message>
    <message>
      <source>Check in your employer's letter that the premium is as it was entered here.</source>
      <translation>Kijk in de brief van uw werkgever na of de premie klopt met wat hier is ingevuld.</translation>
    </message>
    <message>
      <source>You get</source>
      <translation>U krijgt</translation>
    </message>
    <message>
      <source>If it goes badly</source>
      <translation>Als het tegenzit</translation>
    </message>
    <message>
      <source>You give up</source>
      <translation>U levert in</translation>
    </message>
    <message>
      <source>Next step</source>
      <translation>Volgende stap</translation>
    </message>
    <message>
      <source>born on {day}</source>
      <translation>geboren op {day}</translation>
    </message>
    <message>
      <source>pension from age {age:age}</source>
      <translation>pensioen vanaf {age:age}</translation>
    </message>
    <message>
      <source>with a partner</source>
      <translation>met partner</translation>
    </message>
    <message>
      <source>{value}</source>
      <translation>{value}</translation>
    </message>
    <message>
      <source>calculated as of {day}</source>
      <translation>berekend per {day}</translation>
    </message>
    <message>
      <source>a full-time salary of {salary:euro} a year</source>
      <translation>een voltijdsalaris van {salary:euro} per jaar</translation>
    </message>
    <message>
      <source>working time {share}</source>
      <translation>deeltijdpercentage {share}</translation>
    </message>
    <message>
      <source>career growth of {rate:percent} a year</source>
      <translation>{rate:percent} carrièregroei per jaar</translation>
    </message>
    <message>
      <source>a pension capital of {capital:euro}</source>
      <translation>een pensioenkapitaal van {capital:euro}</translation>
    </message>
    <message>
      <source>a pension built up of {amount:euro} a year</source>
      <translation>een opgebouwd pensioen van {amount:euro} per jaar</translation>
    </message>
    <message>
      <source>Amounts are net a month for you both, with AOW, in today's euros.</source>
      <translation>Bedragen zijn netto per maand voor u samen, met AOW, in euro's van nu.</translation>
    </message>
    <message>
      <source>Amounts are net a month, with AOW, in today's euros.</source>
      <translation>Bedragen zijn netto per maand, met AOW, in euro's van nu.</translation>
    </message>
    <message>
      <source>In 1 of 20 cases it is lower still than under “If it goes badly”.</source>
      <translation>In 1 op de 20 gevallen zit het nog meer tegen.</translation>
    </message>
    <message>
      <source>Your partner's income is left out.</source>
      <translation>Het inkomen van uw partner telt niet mee.</translation>
    </message>
    <message>
      <source>Allowances are left out.</source>
      <translation>Toeslagen tellen niet mee.</translation>
    </message>
    <message>
      <source>Escalating guarantee</source>
      <translation>Stijgende garantie</translation>
    </message>
    <message>
      <source>The pension that you have built up never falls in euros, and lasts for life. How much it rises depends on returns. It can lag behind prices.</source>
      <translation>Uw opgebouwde pensioen daalt nooit in euro's, en u krijgt het zolang u leeft. Hoeveel het stijgt, hangt af van de beleggingen. Het kan achterblijven bij de prijzen.</translation>
    </message>
    <message>
      <source>Return counted on</source>
      <translation>Ingerekend rendement</translation>
    </message>
    <message>
      <source>What the soft capital is expected to earn. A higher figure buys more guarantee and less indexation.</source>
      <translation>Wat het zachte kapitaal naar verwachting opbrengt. Een hoger cijfer koopt meer garantie en minder indexatie.</translation>
    </message>
    <message>
      <source>Soft capital in equity</source>
      <translation>Zacht kapitaal in aandelen</translation>
    </message>
    <message>
      <source>The rest of the soft capital is held in cash.</source>
      <translation>De rest van het zachte kapitaal staat in liquiditeiten.</translation>
    </message>
    <message>
      <source>Smoothed</source>
      <translation>Gespreid</translation>
    </message>
    <message>
      <source>Each future year has its own pot for indexation. If off, all spare soft capital is used at once.</source>
      <translation>Elk toekomstig jaar heeft een eigen potje voor indexatie. Staat dit uit, dan wordt al het overtollige zachte kapitaal meteen gebruikt.</translation>
    </message>
    <message>
      <source>Part of each premium buys a guaranteed pension. The rest is invested, to raise it later.</source>
      <translation>Met een deel van elke premie koopt u een vast pensioen. De rest wordt belegd, om dat later te verhogen.</translation>
    </message>
    <message>
      <source>That counts on a return of {rate:percent} a year.</source>
      <translation>Daarbij rekenen we op {rate:percent} rendement per jaar.</translation>
    </message>
    <message>
      <source>Guaranteed pension a month</source>
      <translation>Gegarandeerd pensioen per maand</translation>
    </message>
    <message>
      <source>Hard capital, which backs the guarantee</source>
      <translation>Hard kapitaal, dat de garantie dekt</translation>
    </message>
    <message>
      <source>Soft capital, which pays for indexation</source>
      <translation>Zacht kapitaal, dat de indexatie betaalt</translation>
    </message>
    <message>
      <source>Share of the premium that buys the guarantee</source>
      <translation>Deel van de premie dat de garantie koopt</translation>
    </message>
    <message>
      <source>Share of today's premium that buys the guarantee</source>
      <translation>Deel van de huidige premie dat de garantie koopt</translation>
    </message>
    <message>
      <source>Inflation made good in the first 20 years of retirement</source>
      <translation>Inflatie die in de eerste 20 pensioenjaren wordt goedgemaakt</translation>
    </message>
    <message>
      <source>The growth of the pension over the growth of prices; the median over the scenarios.</source>
      <translation>De groei van het pensioen gedeeld door die van de prijzen; de mediaan over de scenario's.</translation>
    </message>
    <message>
      <source>Expected</source>
      <translation>Verwacht</translation>
    </message>
    <message>
      <source>At 100% the guarantee keeps up with prices. Only years in which prices rise count.</source>
      <translation>Bij 100% houdt de garantie de prijzen bij. Alleen jaren waarin de prijzen stijgen tellen mee.</translation>
    </message>
    <message>
      <source>Share of each year's inflation that is granted</source>
      <translation>Deel van de inflatie dat elk jaar wordt toegekend</translation>
    </message>
    <message>
      <source>Age</source>
      <translation>Leeftijd</translation>
    </message>
    <message>
      <source>Flexible real contract</source>
      <translation>Flexibel reëel contract</translation>
    </message>
    <message>
      <source>It is only certain that this pension lasts for life. It aims to follow prices. If the investments disappoint, it lags behind or falls.</source>
      <translation>U krijgt dit pensioen zolang u leeft, maar het bedrag is niet zeker. Het is de bedoeling dat het meestijgt met de prijzen. Vallen de beleggingen tegen, dan blijft het achter of daalt het.</translation>
    </message>
    <message>
      <source>A gain or a loss is spread over {years} years.</source>
      <translation>Winst of verlies wordt over {years} jaar verdeeld.</translation>
    </message>
    <message>
      <source>Pension built up, expected</source>
      <translation>Opgebouwd pensioen, verwacht</translation>
    </message>
    <message>
      <source>Still to come, bad weather</source>
      <translation>Nog te verwerken, als het tegenzit</translation>
    </message>
    <message>
      <source>Still to come, expected</source>
      <translation>Nog te verwerken, verwacht</translation>
    </message>
    <message>
      <source>Still to come, good weather</source>
      <translation>Nog te verwerken, als het meezit</translation>
    </message>
    <message>
      <source>Gains and losses that have happened, but have not yet reached the pension. Inflation comes on top.</source>
      <translation>Winsten en verliezen die er al zijn, maar nog niet in het pensioen zitten. De inflatie komt daar nog bij.</translation>
    </message>
    <message>
      <source>Adjustments still to come: a month, in today's euros</source>
      <translation>Aanpassingen die nog komen: per maand, in euro's van nu</translation>
    </message>
    <message>
      <source>How the adjustments that are known at age {age} reach the pension</source>
      <translation>Hoe de aanpassingen die bij {age} jaar bekend zijn, in het pensioen komen</translation>
    </message>
    <message>
      <source>Change in the pension</source>
      <translation>Verandering van het pensioen</translation>
    </message>
    <message>
      <source>Spread over {years} years</source>
      <translation>Gespreid over {years} jaar</translation>
    </message>
    <message>
      <source>At once</source>
      <translation>In één keer</translation>
    </message>
    <message>
      <source>How a loss of {loss:share} just after retiring reaches the pension</source>
      <translation>Hoe een verlies van {loss:share} vlak na pensionering doorwerkt in het pensioen</translation>
    </message>
    <message>
      <source>Spreading softens the first years. The pension then ends lower, because the loss is still paid.</source>
      <translation>Spreiden verzacht de eerste jaren. Het pensioen eindigt dan lager, want het verlies wordt toch betaald.</translation>
    </message>
    <message>
      <source>Average-pay fund (stylised FTK)</source>
      <translation>Middelloonfonds (gestileerd FTK)</translation>
    </message>
    <message>
      <source>Each year you build up a pension for life, as a fixed share of your salary. It rises with prices only if the fund has enough money. After some bad years it is cut.</source>
      <translation>Elk jaar bouwt u levenslang pensioen op: een vast deel van uw salaris. Dat stijgt alleen met de prijzen als het fonds genoeg geld heeft. Na een paar slechte jaren gaat het omlaag.</translation>
    </message>
    <message>
      <source>Commissie Parameters 2014, base case</source>
      <translation>Commissie Parameters 2014, basisvariant</translation>
    </message>
    <message>
      <source>All ages pay the same premium, but an older member's accrual is worth more. Members also fill a buffer, or gain from one.</source>
      <translation>Alle leeftijden betalen dezelfde premie, maar de opbouw van een oudere is meer waard. Ook vullen deelnemers een buffer, of profiteren ze ervan.</translation>
    </message>
    <message>
      <source>Accrual a year</source>
      <translation>Opbouw per jaar</translation>
    </message>
    <message>
      <source>The pension built up, as a share of the pension base.</source>
      <translation>Het opgebouwde pensioen, als deel van de pensioengrondslag.</translation>
    </message>
    <message>
      <source>Accrual is for age</source>
      <translation>Pensioenrichtleeftijd</translation>
    </message>
    <message>
      <source>An earlier start lowers the pension and a later one raises it, at equal value.</source>
      <translation>Eerder ingaan verlaagt het pensioen en later ingaan verhoogt het, bij gelijke waarde.</translation>
    </message>
    <message>
      <source>no conversion</source>
      <translation>niet omrekenen</translation>
    </message>
    <message>
      <source>Extra premium, this fund only</source>
      <translation>Extra premie, alleen dit fonds</translation>
    </message>
    <message>
      <source>Paid by the participant. It buys extra pension, which a higher ordinary premium does not.</source>
      <translation>Betaald door de deelnemer. Dit koopt extra pensioen; een hogere gewone premie doet dat niet.</translation>
    </message>
    <message>
      <source>Indexation ladder</source>
      <translation>Indexatiestaffel</translation>
    </message>
    <message>
      <source>No indexation below the first funding ratio, and full indexation from the second.</source>
      <translation>Geen indexatie onder de eerste dekkingsgraad, en volledige indexatie vanaf de tweede.</translation>
    </message>
    <message>
      <source>Cut below</source>
      <translation>Korten onder</translation>
    </message>
    <message>
      <source>A cut restores this funding ratio.</source>
      <translation>Een korting herstelt deze dekkingsgraad.</translation>
    </message>
    <message>
      <source>Years before a cut</source>
      <translation>Jaren tot een korting</translation>
    </message>
    <message>
      <source>Years in a row below that funding ratio before pensions are cut.</source>
      <translation>Aantal jaren achtereen onder die dekkingsgraad voordat de pensioenen worden gekort.</translation>
    </message>
    <message>
      <source>Premium surcharge</source>
      <translation>Premieopslag</translation>
    </message>
    <message>
      <source>Added while the funding ratio is below the cut level.</source>
      <translation>Komt erbij zolang de dekkingsgraad onder de kortingsgrens ligt.</translation>
    </message>
    <message>
      <source>Premium discount above</source>
      <translation>Premiekorting boven</translation>
    </message>
    <message>
      <source>A tenth of the assets above it lowers the premium.</source>
      <translation>Een tiende van het vermogen daarboven verlaagt de premie.</translation>
    </message>
    <message>
      <source>Makes up missed indexation</source>
      <translation>Haalt gemiste indexatie in</translation>
    </message>
    <message>
      <source>With the assets above the top of the ladder (inhaalindexatie).</source>
      <translation>Met het vermogen boven de bovengrens van de staffel (inhaalindexatie).</translation>
    </message>
    <message>
      <source>Index with wages</source>
      <translation>Indexeren met de lonen</translation>
    </message>
    <message>
      <source>If off, the fund aims to follow prices.</source>
      <translation>Staat dit uit, dan probeert het fonds de prijzen te volgen.</translation>
    </message>
    <message>
      <source>Ultimate forward rate</source>
      <translation>Ultimate forward rate</translation>
    </message>
    <message>
      <source>Value liabilities past 20 years on a curve that tends to 3.9% (UFR).</source>
      <translation>Waardeer verplichtingen na 20 jaar op een curve die naar 3,9% gaat (UFR).</translation>
    </message>
    <message>
      <source>Recovery plan: premium over cost</source>
      <translation>Herstelplan: premiedekkingsgraad</translation>
    </message>
    <message>
      <source>The plan counts at most this share of the cost of accrual. The rest pays for risk cover and running costs.</source>
      <translation>Het plan telt hoogstens dit deel van de kosten van de opbouw mee. De rest is voor risicodekking en uitvoering.</translation>
    </message>
    <message>
      <source>whole premium</source>
      <translation>hele premie</translation>
    </message>
    <message>
      <source>Recovery plan: other losses a year</source>
      <translation>Herstelplan: overig verlies per jaar</translation>
    </message>
    <message>
      <source>As a share of the liabilities, for what the plan has no column for.</source>
      <translation>Als deel van de verplichtingen, voor alles waarvoor het plan geen kolom heeft.</translation>
    </message>
    <message>
      <source>Give two rising funding ratios between 50% and 300%. In a case file: [1.05, 1.3].</source>
      <translation>Geef twee oplopende dekkingsgraden tussen 50% en 300%. In een dossierbestand: [1.05, 1.3].</translation>
    </message>
    <message>
      <source>from {low}, in full from {high}</source>
      <translation>vanaf {low}, volledig vanaf {high}</translation>
    </message>
    <message>
      <source>after {years} years below {ratio}</source>
      <translation>na {years} jaar onder {ratio}</translation>
    </message>
    <message>
      <source>{surcharge} more when short, less above {ratio}</source>
      <translation>{surcharge} meer bij tekort, minder boven {ratio}</translation>
    </message>
    <message>
      <source>A fund's pension is not converted for an earlier or later start.</source>
      <translation>Het pensioen van een fonds wordt niet omgerekend bij eerder of later ingaan.</translation>
    </message>
    <message>
      <source>You have a pension for life. It rises with prices only if the fund has enough money. After some bad years it is cut.</source>
      <translation>U krijgt dit pensioen zolang u leeft. Het stijgt alleen met de prijzen als het fonds genoeg geld heeft. Na een paar slechte jaren gaat het omlaag.</translation>
    </message>
    <message>
      <source>You build up {rate} a year of the salary that counts.</source>
      <translation>U bouwt elk jaar {rate} van het salaris dat meetelt aan pensioen op.</translation>
    </message>
    <message>
      <source>For each euro of pension that it owes, the fund now has {ratio} euro.</source>
      <translation>Voor elke euro pensioen die het moet betalen, heeft het fonds nu {ratio} euro.</translation>
    </message>
    <message>
      <source>Chance of at least one cut</source>
      <translation>Kans op minstens één korting</translation>
    </message>
    <message>
      <source>this participant</source>
      <translation>deze deelnemer</translation>
    </message>
    <message>
      <source>the fund over 60 years</source>
      <translation>het fonds over 60 jaar</translation>
    </message>
    <message>
      <source>Funding ratio</source>
      <translation>Dekkingsgraad</translation>
    </message>
    <message>
      <source>Indexation or cut, with catch-up</source>
      <translation>Indexatie of korting, met inhaal</translation>
    </message>
    <message>
      <source>The fund's premium</source>
      <translation>Premie van het fonds</translation>
    </message>
    <message>
      <source>This accrual costs {cost:percent} of the base and the fund gets {rate:percent}. Its buffer pays the difference, which flatters this contract.</source>
      <translation>Deze opbouw kost {cost:percent} van de grondslag en het fonds krijgt {rate:percent}. De buffer betaalt het verschil, waardoor dit contract gunstiger lijkt.</translation>
    </message>
    <message>
      <source>The fund cuts below {cut:percent}, but already raises pensions from {low:percent}. Check both.</source>
      <translation>Het fonds kort onder {cut:percent}, maar verhoogt de pensioenen al vanaf {low:percent}. Controleer beide.</translation>
    </message>
    <message>
      <source>The fund's accrual is priced for age 68. It is paid from the chosen age without recalculation.</source>
      <translation>De opbouw van het fonds is geprijsd voor 68 jaar. Ze wordt zonder herrekening vanaf de gekozen leeftijd uitgekeerd.</translation>
    </message>
    <message>
      <source>Chance of a cut in years {first} to {last}</source>
      <translation>Kans op een korting in jaar {first} tot en met {last}</translation>
    </message>
    <message>
      <source>Pensions paid over fully indexed pensions (pensioenresultaat). The feasibility test uses these figures.</source>
      <translation>Uitgekeerde pensioenen gedeeld door volledig geïndexeerde pensioenen. De haalbaarheidstoets gebruikt deze cijfers.</translation>
    </message>
    <message>
      <source>Pension result of {whose}, expected</source>
      <translation>Pensioenresultaat van {whose}, verwacht</translation>
    </message>
    <message>
      <source>Pension result of {whose}, 25th percentile</source>
      <translation>Pensioenresultaat van {whose}, 25e percentiel</translation>
    </message>
    <message>
      <source>Pension result of {whose}, pessimistic</source>
      <translation>Pensioenresultaat van {whose}, als het tegenzit</translation>
    </message>
    <message>
      <source>Pension result of {whose}, difference</source>
      <translation>Pensioenresultaat van {whose}, verschil</translation>
    </message>
    <message>
      <source>Flexible scheme (lifecycle)</source>
      <translation>Flexibele premieregeling (lifecycle)</translation>
    </message>
    <message>
      <source>Your premiums go into your own pot, which pays for as long as you live. The pot takes less risk as you get older; that is called a lifecycle. How much it pays is not certain.</source>
      <translation>Uw premies gaan in uw eigen pensioenpot. Daaruit krijgt u pensioen zolang u leeft. De pot neemt minder risico als u ouder wordt. Dat heet een lifecycle. Hoeveel u krijgt, is niet zeker.</translation>
    </message>
    <message>
      <source>Your capital buys a pension for as long as you live.</source>
      <translation>Met uw kapitaal koopt u een pensioen voor zolang u leeft.</translation>
    </message>
    <message>
      <source>level in euros</source>
      <translation>vaste uitkering</translation>
    </message>
    <message>
      <source>moves with returns</source>
      <translation>variabele uitkering</translation>
    </message>
    <message>
      <source>aims to follow prices</source>
      <translation>probeert de prijzen te volgen</translation>
    </message>
    <message>
      <source>indexed when possible</source>
      <translation>stijgt mee als het kan</translation>
    </message>
    <message>
      <source>Costs on equity</source>
      <translation>Kosten van aandelen</translation>
    </message>
    <message>
      <source>A year, of what is invested.</source>
      <translation>Per jaar, over het belegde bedrag.</translation>
    </message>
    <message>
      <source>Costs on bonds and cash</source>
      <translation>Kosten van obligaties en liquiditeiten</translation>
    </message>
    <message>
      <source>Costs on premiums</source>
      <translation>Kosten over de premie</translation>
    </message>
    <message>
      <source>Taken from each premium.</source>
      <translation>Gaan van elke premie af.</translation>
    </message>
    <message>
      <source>Own scheme</source>
      <translation>Eigen regeling</translation>
    </message>
    <message>
      <source>Convert the pension built up</source>
      <translation>Opgebouwd pensioen invaren</translation>
    </message>
    <message>
      <source>It becomes capital in this contract (invaren). If not, it stays a level pension.</source>
      <translation>Het wordt kapitaal in dit contract. Anders blijft het een vast pensioen.</translation>
    </message>
    <message>
      <source>no</source>
      <translation>nee</translation>
    </message>
    <message>
      <source>Capital in the fund's letter</source>
      <translation>Kapitaal in de brief van het fonds</translation>
    </message>
    <message>
      <source>It replaces our estimate.</source>
      <translation>Dit komt in de plaats van onze schatting.</translation>
    </message>
    <message>
      <source>estimate</source>
      <translation>schatting</translation>
    </message>
    <message>
      <source>Funding ratio to share out</source>
      <translation>Te verdelen dekkingsgraad</translation>
    </message>
    <message>
      <source>After all deductions. Leave it empty to start from the old fund's ratio.</source>
      <translation>Na alle inhoudingen. Laat dit leeg om uit te gaan van de dekkingsgraad van het oude fonds.</translation>
    </message>
    <message>
      <source>worked out</source>
      <translation>berekend</translation>
    </message>
    <message>
      <source>Kept as own funds</source>
      <translation>Voor eigen vermogen</translation>
    </message>
    <message>
      <source>Points of the funding ratio that the fund must keep, its operational reserve included.</source>
      <translation>Punten van de dekkingsgraad die het fonds moet aanhouden, met de operationele reserve.</translation>
    </message>
    <message>
      <source>Kept for compensation</source>
      <translation>Voor compensatie</translation>
    </message>
    <message>
      <source>Points of the funding ratio, if the fund pays compensation from its assets. It then pays the one sum.</source>
      <translation>Punten van de dekkingsgraad, als het fonds compensatie uit zijn vermogen betaalt. Het fonds betaalt dan het eenmalige bedrag.</translation>
    </message>
    <message>
      <source>Spread over</source>
      <translation>Spreidingstermijn</translation>
    </message>
    <message>
      <source>A longer spread gives the young more of a surplus, and the old less.</source>
      <translation>Een langere termijn geeft jongeren meer van een overschot, en ouderen minder.</translation>
    </message>
    <message>
      <source>The fund's assets over the value of what it owes. Capital buys rights at this ratio.</source>
      <translation>Het vermogen van het fonds gedeeld door de waarde van de verplichtingen. Kapitaal koopt aanspraken tegen deze dekkingsgraad.</translation>
    </message>
    <message>
      <source>Funding ratio now</source>
      <translation>Dekkingsgraad nu</translation>
    </message>
    <message>
      <source>Share in equity</source>
      <translation>Deel in aandelen</translation>
    </message>
    <message>
      <source>Of the fund's assets (return share).</source>
      <translation>Van het vermogen van het fonds (rendementsdeel).</translation>
    </message>
    <message>
      <source>Rate hedge</source>
      <translation>Renteafdekking</translation>
    </message>
    <message>
      <source>The share of the liabilities' rate risk that is covered.</source>
      <translation>Het deel van het renterisico van de verplichtingen dat is afgedekt.</translation>
    </message>
    <message>
      <source>Running the fund</source>
      <translation>Het fonds doorrekenen</translation>
    </message>
    <message>
      <source>The fund's assets run out in {share:rate} of the scenarios. Its rules go on there, but what it pays is then not backed by assets.</source>
      <translation>In {share:rate} van de scenario's raakt het vermogen van het fonds op. De regels lopen daar door, maar de uitkeringen zijn dan niet gedekt.</translation>
    </message>
    <message>
      <source>Chance that the assets run out</source>
      <translation>Kans dat het vermogen opraakt</translation>
    </message>
    <message>
      <source>Payout</source>
      <translation>Uitkering</translation>
    </message>
    <message>
      <source>What happens to the pot at retirement.</source>
      <translation>Wat er op de pensioendatum met het kapitaal gebeurt.</translation>
    </message>
    <message>
      <source>Before returns. It pays for a start above the price of a fixed pension; below 0 it is a rise.</source>
      <translation>Vóór rendement. In ruil daarvoor begint het pensioen hoger dan een vaste uitkering. Onder 0 is het een stijging.</translation>
    </message>
    <message>
      <source>Planned decline a year</source>
      <translation>Vaste daling per jaar</translation>
    </message>
    <message>
      <source>The market value of its payments over the capital. The rest goes to costs and the provider's margin.</source>
      <translation>De marktwaarde van de uitkeringen gedeeld door het kapitaal. De rest gaat naar kosten en de marge van de aanbieder.</translation>
    </message>
    <message>
      <source>Worth of the quote</source>
      <translation>Waarde van de offerte</translation>
    </message>
    <message>
      <source>The equity return above the safe rate that is counted on in advance. More now means less later.</source>
      <translation>Het aandelenrendement boven de risicovrije rente waarop vooraf wordt gerekend. Meer nu betekent minder later.</translation>
    </message>
    <message>
      <source>Risk premium counted on</source>
      <translation>Ingerekende risicopremie</translation>
    </message>
    <message>
      <source>Over how many years a gain or loss is spread. With 1 it reaches the pension at once.</source>
      <translation>Over hoeveel jaar winst of verlies wordt gespreid. Bij 1 werkt het meteen door in het pensioen.</translation>
    </message>
    <message>
      <source>Spread shocks over</source>
      <translation>Schokken spreiden over</translation>
    </message>
    <message>
      <source>The Wtp lets shocks be spread over at most {limit} years.</source>
      <translation>Volgens de Wtp mogen schokken over hoogstens {limit} jaar worden gespreid.</translation>
    </message>
    <message>
      <source>A provider's offer, in place of the model's price.</source>
      <translation>De offerte van een aanbieder, in plaats van de prijs uit het model.</translation>
    </message>
    <message>
      <source>The quote gives {pension:monthly} a month for {capital:euro}.</source>
      <translation>De offerte geeft {pension:monthly} per maand voor {capital:euro}.</translation>
    </message>
    <message>
      <source>Fixed</source>
      <translation>Vast</translation>
    </message>
    <message>
      <source>Quote</source>
      <translation>Offerte</translation>
    </message>
    <message>
      <source>Your pension then stays the same in euros. As prices rise, it buys less.</source>
      <translation>Na de start krijgt u elke maand hetzelfde bedrag. Als de prijzen stijgen, kunt u er minder voor kopen.</translation>
    </message>
    <message>
      <source>Variable</source>
      <translation>Variabel</translation>
    </message>
    <message>
      <source>Fixed part</source>
      <translation>Vast deel</translation>
    </message>
    <message>
      <source>The share of the pot that buys a fixed pension instead.</source>
      <translation>Het deel van het kapitaal waarmee een vaste uitkering wordt gekocht.</translation>
    </message>
    <message>
      <source>Quote for the fixed part</source>
      <translation>Offerte voor het vaste deel</translation>
    </message>
    <message>
      <source>{share:share} fixed, the rest variable</source>
      <translation>{share:share} vast, de rest variabel</translation>
    </message>
    <message>
      <source>With {share:share} of the pot you buy a pension that stays the same in euros.</source>
      <translation>Met {share:share} van uw pensioenpot koopt u een vast pensioen. Dat bedrag verandert niet meer.</translation>
    </message>
    <message>
      <source>In retirement {share:share} stays in shares, so your pension can rise or fall each year.</source>
      <translation>Na uw pensioendatum blijft {share:share} in aandelen. Uw pensioen kan dus elk jaar stijgen of dalen.</translation>
    </message>
    <message>
      <source>The two quotes together give {pension:monthly} a month for {capital:euro}.</source>
      <translation>De twee offertes geven samen {pension:monthly} per maand voor {capital:euro}.</translation>
    </message>
    <message>
      <source>It starts higher by counting on returns in advance. Without those returns it falls.</source>
      <translation>Het begint hoger, omdat er al met toekomstig rendement is gerekend. Blijft dat rendement uit, dan daalt het.</translation>
    </message>
    <message>
      <source>No yearly decline gives this quote.</source>
      <translation>Geen enkele vaste daling past bij deze offerte.</translation>
    </message>
    <message>
      <source>This counts on {counted:rate} above the safe rate. At today's ten-year rate the Wtp allows {allowed:rate}.</source>
      <translation>Dit rekent op {counted:rate} boven de risicovrije rente. Bij de huidige tienjaarsrente staat de Wtp {allowed:rate} toe.</translation>
    </message>
    <message>
      <source>The decline of {decline:percent} a year is our estimate. Enter the one in the letter.</source>
      <translation>De daling van {decline:percent} per jaar is onze schatting. Vul die uit de offerte in.</translation>
    </message>
    <message>
      <source>With this decline the quote is worth {worth:share} of its capital. Check the pension and the decline.</source>
      <translation>Met deze daling is de offerte {worth:share} van het kapitaal waard. Controleer het pensioen en de daling.</translation>
    </message>
    <message>
      <source>Defensive</source>
      <translation>Defensief</translation>
    </message>
    <message>
      <source>Neutral</source>
      <translation>Neutraal</translation>
    </message>
    <message>
      <source>Offensive</source>
      <translation>Offensief</translation>
    </message>
    <message>
      <source>Borrows 20% when young</source>
      <translation>120% beleggen op jonge leeftijd</translation>
    </message>
    <message>
      <source>Return share by age</source>
      <translation>Deel in aandelen per leeftijd</translation>
    </message>
    <message>
      <source>The share of the pot in equity (glide path). Above 100% the pot borrows.</source>
      <translation>Het deel van het kapitaal in aandelen (beleggingspad). Boven 100% wordt er geleend.</translation>
    </message>
    <message>
      <source>Rate hedge by age</source>
      <translation>Renteafdekking per leeftijd</translation>
    </message>
    <message>
      <source>The share of the pot that moves with the price of a pension (matching portfolio).</source>
      <translation>Het deel van het kapitaal dat meebeweegt met de prijs van pensioen (matchingportefeuille).</translation>
    </message>
    <message>
      <source>all that is not in equity</source>
      <translation>alles wat niet in aandelen zit</translation>
    </message>
    <message>
      <source>Drawn for retirement at</source>
      <translation>Pad geldt voor pensioenleeftijd</translation>
    </message>
    <message>
      <source>With another retirement age, the path moves by the difference. If this is empty, it stays where it is.</source>
      <translation>Bij een andere pensioenleeftijd schuift het pad evenveel op. Is dit leeg, dan schuift het niet mee.</translation>
    </message>
    <message>
      <source>does not move</source>
      <translation>schuift niet mee</translation>
    </message>
    <message>
      <source>A glide path does not move with the retirement date.</source>
      <translation>Een beleggingspad schuift niet mee met de pensioendatum.</translation>
    </message>
    <message>
      <source>Now {now:share} is invested in shares. By your retirement that is expected to be {then:share}.</source>
      <translation>Nu wordt {now:share} in aandelen belegd. Bij uw pensioen is dat naar verwachting {then:share}.</translation>
    </message>
    <message>
      <source>Now it is less than usual at your age, because the protection level is within reach.</source>
      <translation>Dat is nu minder dan normaal op uw leeftijd, omdat het beschermingsniveau al haalbaar is.</translation>
    </message>
    <message>
      <source>Now {now:share} is invested in shares. By your retirement that is {then:share}.</source>
      <translation>Nu zit {now:share} in aandelen. Op uw pensioendatum is dat {then:share}.</translation>
    </message>
    <message>
      <source>Until your retirement, {share:share} is invested in shares.</source>
      <translation>Tot uw pensioendatum zit {share:share} in aandelen.</translation>
    </message>
    <message>
      <source>Above 100% you invest with borrowed money.</source>
      <translation>Boven de 100% wordt er belegd met geleend geld.</translation>
    </message>
    <message>
      <source>A return share above 100% borrows. The Wtp allows that only with a justification.</source>
      <translation>Meer dan 100% in aandelen betekent lenen. De Wtp staat dat alleen toe met een onderbouwing.</translation>
    </message>
    <message>
      <source>Protection level</source>
      <translation>Beschermingsniveau</translation>
    </message>
    <message>
      <source>Once this replacement ratio is within reach, the pot moves to safety to hold it. It is no guarantee.</source>
      <translation>Is deze vervangingsratio haalbaar, dan wordt veiliger belegd om die vast te houden. Het is geen garantie.</translation>
    </message>
    <message>
      <source>Never above the age path</source>
      <translation>Nooit boven het beleggingspad</translation>
    </message>
    <message>
      <source>Protection may then lower the return share, but never raise it.</source>
      <translation>Bescherming mag het deel in aandelen dan verlagen, maar nooit verhogen.</translation>
    </message>
    <message>
      <source>Inflation counted on</source>
      <translation>Ingerekende inflatie</translation>
    </message>
    <message>
      <source>The rule uses it to tell whether the level is within reach. With a higher figure it moves to safety later.</source>
      <translation>Hiermee wordt bepaald of het niveau haalbaar is. Bij een hoger cijfer wordt het risico pas later afgebouwd.</translation>
    </message>
    <message>
      <source>the economy's</source>
      <translation>volgens economie</translation>
    </message>
    <message>
      <source>Once {amount:monthly} gross a month is within reach for this pension, the provider takes less risk. That is no guarantee, and you give up some of the good outcomes.</source>
      <translation>Zodra dit pensioen {amount:monthly} bruto per maand kan halen, neemt de uitvoerder minder risico. Dat bedrag is geen garantie. Zit het mee, dan krijgt u minder dan zonder bescherming.</translation>
    </message>
    <message>
      <source>This protection level does nothing: it needs a pension base, and time until retirement.</source>
      <translation>Dit beschermingsniveau heeft geen effect. Daarvoor zijn een pensioengrondslag en tijd tot het pensioen nodig.</translation>
    </message>
    <message>
      <source>This protection level comes within reach in only {share:percent} of the scenarios, so it does next to nothing. Choose a lower level.</source>
      <translation>Dit beschermingsniveau is in maar {share:percent} van de scenario's haalbaar en heeft dus bijna geen effect. Kies een lager niveau.</translation>
    </message>
    <message>
      <source>This protection level raises today's return share from {path:share} to {start:share}. Choose a higher level, or “Never above the age path”.</source>
      <translation>Dit beschermingsniveau verhoogt het deel in aandelen nu van {path:share} naar {start:share}. Kies een hoger niveau, of “Nooit boven het beleggingspad”.</translation>
    </message>
    <message>
      <source>Quoted from age</source>
      <translation>Offerte vanaf leeftijd</translation>
    </message>
    <message>
      <source>from age {age:age}</source>
      <translation>vanaf {age:age}</translation>
    </message>
    <message>
      <source>with a partner's pension of {share:share}</source>
      <translation>met {share:share} partnerpensioen</translation>
    </message>
    <message>
      <source>without a partner's pension</source>
      <translation>zonder partnerpensioen</translation>
    </message>
    <message>
      <source>with high-low</source>
      <translation>met hoog-laag</translation>
    </message>
    <message>
      <source>Capital in the quote</source>
      <translation>Kapitaal in de offerte</translation>
    </message>
    <message>
      <source>What the provider gets on the retirement date.</source>
      <translation>Wat de aanbieder op de pensioendatum krijgt.</translation>
    </message>
    <message>
      <source>First pension, gross</source>
      <translation>Eerste uitkering, bruto</translation>
    </message>
    <message>
      <source>As the letter has it, without a lump sum or a bridge.</source>
      <translation>Zoals in de offerte, zonder bedrag ineens of overbrugging.</translation>
    </message>
    <message>
      <source>Accepted today</source>
      <translation>Alsof vandaag getekend</translation>
    </message>
    <message>
      <source>The first pension is then certain. If not, the capital stays invested until the retirement date.</source>
      <translation>Het eerste pensioen staat dan vast. Anders blijft het kapitaal belegd tot de pensioendatum.</translation>
    </message>
    <message>
      <source>Made for</source>
      <translation>Gemaakt voor</translation>
    </message>
    <message>
      <source>the age and choices of the case</source>
      <translation>de leeftijd en keuzes in het dossier</translation>
    </message>
    <message>
      <source>This capital should buy about {fair:euro} a year, or {fair:monthly} a month.</source>
      <translation>Dit kapitaal hoort ongeveer {fair:euro} per jaar te geven, of {fair:monthly} per maand.</translation>
    </message>
    <message>
      <source>This looks like a monthly amount that is given as a yearly one.</source>
      <translation>Dit lijkt een maandbedrag dat als jaarbedrag is ingevuld.</translation>
    </message>
    <message>
      <source>This looks like a yearly amount that is given as a monthly one.</source>
      <translation>Dit lijkt een jaarbedrag dat als maandbedrag is ingevuld.</translation>
    </message>
    <message>
      <source>Check the amounts, the retirement age and the partner's pension.</source>
      <translation>Controleer de bedragen, de pensioenleeftijd en het partnerpensioen.</translation>
    </message>
    <message>
      <source>Fixed decline a year</source>
      <translation>Vaste daling per jaar</translation>
    </message>
    <message>
      <source>As the letter has it (vaste daling). Type 0 if the letter says that there is none.</source>
      <translation>Zoals in de offerte. Typ 0 als de offerte zegt dat er geen daling is.</translation>
    </message>
    <message>
      <source>not stated</source>
      <translation>onbekend</translation>
    </message>
    <message>
      <source>Projection return</source>
      <translation>Projectierente</translation>
    </message>
    <message>
      <source>If the letter gives no decline: the whole yearly return that the first pension counts on.</source>
      <translation>Als de offerte geen daling noemt: het hele jaarlijkse rendement waarop het eerste pensioen rekent.</translation>
    </message>
    <message>
      <source>{authors}, “{title}”</source>
      <translation>{authors}, “{title}”</translation>
    </message>
    <message>
      <source>{source}, section {number}</source>
      <translation>{source}, paragraaf {number}</translation>
    </message>
    <message>
      <source>{source}, appendix {letter}</source>
      <translation>{source}, bijlage {letter}</translation>
    </message>
    <message>
      <source>Return guarantee</source>
      <translation>Rendementsgarantie</translation>
    </message>
    <message>
      <source>At retirement your pot holds at least what was paid in, with a guaranteed return. You pay for that guarantee. What pension the pot buys is not certain.</source>
      <translation>Op uw pensioendatum zit minstens de inleg in uw pensioenpot, plus een gegarandeerd rendement. Voor die garantie betaalt u. Hoeveel pensioen u met de pot kunt kopen, is niet zeker.</translation>
    </message>
    <message>
      <source>Guaranteed return a year</source>
      <translation>Gegarandeerd rendement per jaar</translation>
    </message>
    <message>
      <source>Nominal, on capital and premiums, to retirement.</source>
      <translation>Nominaal, over kapitaal en premies, tot pensionering.</translation>
    </message>
    <message>
      <source>Fee</source>
      <translation>Garantiekosten</translation>
    </message>
    <message>
      <source>Taken from the capital and from each premium. Leave it empty to solve for the market price.</source>
      <translation>Gaat van het kapitaal en van elke premie af. Laat leeg om de marktprijs te berekenen.</translation>
    </message>
    <message>
      <source>fair price</source>
      <translation>marktprijs</translation>
    </message>
    <message>
      <source>The guaranteed return is {rate:percent} a year.</source>
      <translation>Het gegarandeerde rendement is {rate:percent} per jaar.</translation>
    </message>
    <message>
      <source>Fee, of capital and premiums</source>
      <translation>Garantiekosten, over kapitaal en premies</translation>
    </message>
    <message>
      <source>Standard error of the fee</source>
      <translation>Standaardfout van de garantiekosten</translation>
    </message>
    <message>
      <source>A solved fee is an estimate from scenarios.</source>
      <translation>Berekende garantiekosten zijn een schatting uit scenario's.</translation>
    </message>
    <message>
      <source>Chance that the guarantee pays</source>
      <translation>Kans dat de garantie uitkeert</translation>
    </message>
    <message>
      <source>Guaranteed capital at retirement</source>
      <translation>Gegarandeerd kapitaal op de pensioendatum</translation>
    </message>
    <message>
      <source>Fixed pension a month that this capital buys, at the rates of that day</source>
      <translation>Vast pensioen per maand dat u met dit kapitaal koopt, bij de rente van die dag</translation>
    </message>
    <message>
      <source>not possible</source>
      <translation>niet mogelijk</translation>
    </message>
    <message>
      <source>{rate:rate}</source>
      <translation>{rate:rate}</translation>
    </message>
    <message>
      <source>Guaranteed capital, expected, in the euros that are paid</source>
      <translation>Gegarandeerd kapitaal, verwacht, zonder correctie voor inflatie</translation>
    </message>
    <message>
      <source>The fair price of each guarantee</source>
      <translation>De marktprijs van elke garantie</translation>
    </message>
    <message>
      <source>A return of {rate:rate} cannot be guaranteed: it is worth more than all that is paid in. The highest rate that can be guaranteed is {highest:rate}.</source>
      <translation>Een rendement van {rate:rate} is niet te garanderen: het is meer waard dan de hele inleg. Het hoogste te garanderen rendement is {highest:rate}.</translation>
    </message>
    <message>
      <source>Soft real fund</source>
      <translation>Zacht reëel fonds</translation>
    </message>
    <message>
      <source>Each premium buys a pension for life, which aims to follow prices. It shares in the fund's gains and losses bit by bit, so it can fall.</source>
      <translation>Met elke premie koopt u pensioen voor zolang u leeft. Het is de bedoeling dat het meestijgt met de prijzen. U deelt stap voor stap in winst en verlies, dus het kan ook dalen.</translation>
    </message>
    <message>
      <source>New premiums buy in at one price, whatever the funding ratio. So they share in earlier losses. The fund's discount curve ignores that. It favours those who already have rights, and those who buy early.</source>
      <translation>Nieuwe premies kopen in tegen één prijs, hoe hoog de dekkingsgraad ook is. Ze delen dus in eerdere verliezen. De rekenrente van het fonds houdt daar geen rekening mee. Dat is gunstig voor wie al rechten heeft, en voor wie vroeg inkoopt.</translation>
    </message>
    <message>
      <source>The expected equity return above the safe rate (λ).</source>
      <translation>Het verwachte aandelenrendement boven de risicovrije rente (λ).</translation>
    </message>
    <message>
      <source>Smoothing</source>
      <translation>Spreiding</translation>
    </message>
    <message>
      <source>The share of a surplus or shortfall left for later years (ρ).</source>
      <translation>Het deel van een overschot of tekort dat voor latere jaren blijft (ρ).</translation>
    </message>
    <message>
      <source>Discounts too high by</source>
      <translation>Rekenrente te hoog met</translation>
    </message>
    <message>
      <source>Added to the discount rate when the fund measures its health. It moves money from young to old.</source>
      <translation>Komt bij de rekenrente als het fonds zijn gezondheid meet. Het verschuift geld van jong naar oud.</translation>
    </message>
    <message>
      <source>Target funding ratio</source>
      <translation>Streefdekkingsgraad</translation>
    </message>
    <message>
      <source>Above 100% the fund keeps an equalisation reserve.</source>
      <translation>Boven 100% houdt het fonds een egalisatiereserve aan.</translation>
    </message>
    <message>
      <source>The fund invests {share:share} in shares.</source>
      <translation>Het fonds belegt {share:share} in aandelen.</translation>
    </message>
    <message>
      <source>Each year {share:share} of a surplus or shortfall reaches your pension.</source>
      <translation>Elk jaar gaat {share:share} van een overschot of tekort naar uw pensioen.</translation>
    </message>
    <message>
      <source>Funding ratio that the fund reports now</source>
      <translation>Dekkingsgraad die het fonds nu meldt</translation>
    </message>
    <message>
      <source>Transfer value of the rights now</source>
      <translation>Overdrachtswaarde van de aanspraken nu</translation>
    </message>
    <message>
      <source>Their market price, with the adjustments that are already in sight.</source>
      <translation>Hun marktprijs, met de aanpassingen die al in zicht zijn.</translation>
    </message>
    <message>
      <source>Premium that covers an accrual of 1.875%</source>
      <translation>Kostendekkende premie bij 1,875% opbouw</translation>
    </message>
    <message>
      <source>Yearly change in the rights</source>
      <translation>Jaarlijkse verandering van de aanspraken</translation>
    </message>
    <message>
      <source>With risk premium</source>
      <translation>Met risicopremie</translation>
    </message>
    <message>
      <source>Safe real rate</source>
      <translation>Risicovrije reële rente</translation>
    </message>
    <message>
      <source>Discount curve</source>
      <translation>Disconteringscurve</translation>
    </message>
    <message>
      <source>Years ahead</source>
      <translation>Jaren vooruit</translation>
    </message>
    <message>
      <source>Real rate</source>
      <translation>Reële rente</translation>
    </message>
    <message>
      <source>Who gains and who loses when the fund discounts {offset:rate} too high</source>
      <translation>Wie wint en wie verliest bij een rekenrente die {offset:rate} te hoog is</translation>
    </message>
    <message>
      <source>Age now</source>
      <translation>Leeftijd nu</translation>
    </message>
    <message>
      <source>Change in lifetime pension</source>
      <translation>Verandering levenslang pensioen</translation>
    </message>
    <message>
      <source>Expected change</source>
      <translation>Verwachte verandering</translation>
    </message>
    <message>
      <source>For members who joined at 25 and retire at 68; real, weighted by survival, the median scenario.</source>
      <translation>Voor wie met 25 jaar begon en met 68 met pensioen gaat. Reëel, gewogen met de overlevingskans, in het middelste scenario.</translation>
    </message>
    <message>
      <source>Solidary scheme</source>
      <translation>Solidaire premieregeling</translation>
    </message>
    <message>
      <source>You have your own share of a fund, which pays for as long as you live. The amount moves with returns. A joint reserve softens falls, but only while it holds enough.</source>
      <translation>U hebt een eigen deel van een fonds. Daaruit krijgt u pensioen zolang u leeft. Het bedrag beweegt mee met de beleggingen. Een gezamenlijke reserve vangt dalingen op, zolang er genoeg in zit.</translation>
    </message>
    <message>
      <source>Solidary scheme, a published design</source>
      <translation>Solidaire premieregeling, een gepubliceerd ontwerp</translation>
    </message>
    <message>
      <source>The reserve is filled by all members, and pays those who are retired.</source>
      <translation>Alle deelnemers vullen de reserve. Het geld gaat naar wie met pensioen is.</translation>
    </message>
    <message>
      <source>the Pensioenwet, articles 10d and 63a; the design of the fund is ours</source>
      <translation>de Pensioenwet, artikelen 10d en 63a; het fonds is ons eigen ontwerp</translation>
    </message>
    <message>
      <source>Equal adjustments</source>
      <translation>Gelijke aanpassingen</translation>
    </message>
    <message>
      <source>All pensions change by the same percentage each year. If off, each age has its own.</source>
      <translation>Alle uitkeringen veranderen elk jaar met hetzelfde percentage. Staat dit uit, dan heeft elke leeftijd een eigen aanpassing.</translation>
    </message>
    <message>
      <source>Reserve now</source>
      <translation>Reserve nu</translation>
    </message>
    <message>
      <source>As a share of all assets, itself included.</source>
      <translation>Als deel van het hele vermogen, inclusief de reserve zelf.</translation>
    </message>
    <message>
      <source>Reserve at most</source>
      <translation>Reserve hoogstens</translation>
    </message>
    <message>
      <source>Filled from premiums</source>
      <translation>Gevuld uit premies</translation>
    </message>
    <message>
      <source>The share of each premium that goes to the reserve.</source>
      <translation>Het deel van elke premie dat naar de reserve gaat.</translation>
    </message>
    <message>
      <source>Filled from returns</source>
      <translation>Gevuld uit rendement</translation>
    </message>
    <message>
      <source>The share of positive excess returns that it takes.</source>
      <translation>Het deel van het positieve overrendement dat naar de reserve gaat.</translation>
    </message>
    <message>
      <source>Used in a year, at most</source>
      <translation>Inzet per jaar, hoogstens</translation>
    </message>
    <message>
      <source>The share of the reserve that may top pensions up.</source>
      <translation>Het deel van de reserve dat pensioenen mag aanvullen.</translation>
    </message>
    <message>
      <source>The reserve cannot start above its maximum of {cap:percent}.</source>
      <translation>De reserve kan niet beginnen boven het maximum van {cap:percent}.</translation>
    </message>
    <message>
      <source>moves with returns, cushioned</source>
      <translation>variabele uitkering met reserve</translation>
    </message>
    <message>
      <source>A solidary scheme gives each age its own adjustment.</source>
      <translation>Een solidaire premieregeling geeft elke leeftijd een eigen aanpassing.</translation>
    </message>
    <message>
      <source>The reserve now holds {reserve:share} of the fund's money.</source>
      <translation>In de reserve zit nu {reserve:share} van het geld van het fonds.</translation>
    </message>
    <message>
      <source>Years in which the reserve cannot prevent every fall</source>
      <translation>Jaren waarin de reserve niet elke daling kan voorkomen</translation>
    </message>
    <message>
      <source>Reserve, as a share of all assets</source>
      <translation>Reserve, als deel van het hele vermogen</translation>
    </message>
    <message>
      <source>Yearly change in the fund's pensions</source>
      <translation>Jaarlijkse verandering van de pensioenen in het fonds</translation>
    </message>
    <message>
      <source>With equal adjustments and spreading, the law allows no return above the safe rate to be counted on.</source>
      <translation>Bij gelijke aanpassingen en spreiding mag van de wet geen rendement boven de risicovrije rente worden ingerekend.</translation>
    </message>
    <message>
      <source>The Wtp allows at most {limit:share} here.</source>
      <translation>De Wtp staat hier hoogstens {limit:share} toe.</translation>
    </message>
    <message>
      <source>Surplus rule</source>
      <translation>Surplusregel</translation>
    </message>
    <message>
      <source>In this model a base pension follows wages for life. A bonus comes on top, and your premium moves with the fund's buffer.</source>
      <translation>In dit model volgt een basispensioen levenslang de lonen. Daar komt een bonus bij. Die bonus en uw premie bewegen mee met de buffer van het fonds.</translation>
    </message>
    <message>
      <source>The surplus is handed out to later members too, and is refilled by a catch-up premium.</source>
      <translation>Het overschot gaat ook naar latere deelnemers, en wordt aangevuld met een inhaalpremie.</translation>
    </message>
    <message>
      <source>Surplus now</source>
      <translation>Surplus nu</translation>
    </message>
    <message>
      <source>Assets above the real liabilities, as a share of them.</source>
      <translation>Het vermogen boven de reële verplichtingen, als deel daarvan.</translation>
    </message>
    <message>
      <source>Minimum surplus</source>
      <translation>Minimumsurplus</translation>
    </message>
    <message>
      <source>At this surplus the fund takes no risk and pays no bonus.</source>
      <translation>Bij dit surplus neemt het fonds geen risico en keert het geen bonus uit.</translation>
    </message>
    <message>
      <source>Multiplier</source>
      <translation>Vermenigvuldiger</translation>
    </message>
    <message>
      <source>Equity held for each euro of surplus above the minimum (g).</source>
      <translation>Aandelen per euro surplus boven het minimum (g).</translation>
    </message>
    <message>
      <source>Sensitivity</source>
      <translation>Gevoeligheid</translation>
    </message>
    <message>
      <source>How strongly premium and pension respond to the surplus (b).</source>
      <translation>Hoe sterk premie en pensioen op het surplus reageren (b).</translation>
    </message>
    <message>
      <source>Catch-up premium</source>
      <translation>Inhaalpremie</translation>
    </message>
    <message>
      <source>The extra premium when the surplus is at its minimum.</source>
      <translation>De extra premie als het surplus op zijn minimum staat.</translation>
    </message>
    <message>
      <source>The safe return above wage growth.</source>
      <translation>Het risicovrije rendement boven de loongroei.</translation>
    </message>
    <message>
      <source>Wages over liabilities</source>
      <translation>Lonen / verplichtingen</translation>
    </message>
    <message>
      <source>The fund's yearly wage bill over its liabilities.</source>
      <translation>De jaarlijkse loonsom van het fonds gedeeld door zijn verplichtingen.</translation>
    </message>
    <message>
      <source>Pensions over liabilities</source>
      <translation>Pensioenen / verplichtingen</translation>
    </message>
    <message>
      <source>The fund's yearly pensions over its liabilities.</source>
      <translation>De jaarlijkse uitkeringen van het fonds gedeeld door zijn verplichtingen.</translation>
    </message>
    <message>
      <source>The surplus must be at least the minimum surplus.</source>
      <translation>Het surplus moet minstens het minimumsurplus zijn.</translation>
    </message>
    <message>
      <source>follows wages, with a bonus</source>
      <translation>volgt de lonen, met bonus</translation>
    </message>
    <message>
      <source>That buffer is now {share:share} of what the fund owes.</source>
      <translation>Die buffer is nu {share:share} van wat het fonds moet betalen.</translation>
    </message>
    <message>
      <source>Surplus, as a share of the liabilities</source>
      <translation>Surplus, als deel van de verplichtingen</translation>
    </message>
    <message>
      <source>Bonus on the base pension</source>
      <translation>Bonus op het basispensioen</translation>
    </message>
    <message>
      <source>This rule assumes a riskless investment that follows wages. No market sells one.</source>
      <translation>Deze regel veronderstelt een risicovrije belegging die de lonen volgt. Die is nergens te koop.</translation>
    </message>
    <message>
      <source>Equity, of the assets</source>
      <translation>Aandelen, als deel van het vermogen</translation>
    </message>
    <message>
      <source>Workers: pay after the premium</source>
      <translation>Werkenden: loon na de premie</translation>
    </message>
    <message>
      <source>Pensioners: their pension</source>
      <translation>Gepensioneerden: hun pensioen</translation>
    </message>
    <message>
      <source>The three rules</source>
      <translation>De drie regels</translation>
    </message>
    <message>
      <source>How a fall of {loss:share} in equity is shared</source>
      <translation>Hoe een koersdaling van {loss:share} wordt verdeeld</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>Verandering</translation>
    </message>
    <message>
      <source>The lines coincide: workers lose the same share of their pension base as pensioners do of their base pension. Later years have average returns.</source>
      <translation>De lijnen vallen samen: werkenden verliezen hetzelfde deel van hun pensioengrondslag als gepensioneerden van hun basispensioen. Latere jaren hebben een gemiddeld rendement.</translation>
    </message>
    <message>
      <source>unbounded</source>
      <translation>onbegrensd</translation>
    </message>
    <message>
      <source>Long-run mean of the surplus</source>
      <translation>Langetermijngemiddelde van het surplus</translation>
    </message>
    <message>
      <source>Long-run standard deviation of the surplus</source>
      <translation>Standaardafwijking van het surplus op lange termijn</translation>
    </message>
    <message>
      <source>Chance that the surplus falls to its minimum</source>
      <translation>Kans dat het surplus tot het minimum daalt</translation>
    </message>
    <message>
      <source>With a multiplier above 1 a crash can take more than the surplus. The model lets that loss vanish.</source>
      <translation>Met een vermenigvuldiger boven 1 kan een beurscrash meer kosten dan het surplus. Het model laat dat verlies verdwijnen.</translation>
    </message>
    <message>
      <source>A curve needs at least two maturities above 0, the last of 10 years or more.</source>
      <translation>Een curve heeft minstens twee looptijden boven 0 nodig, de laatste van 10 jaar of meer.</translation>
    </message>
    <message>
      <source>Generating scenarios for pricing</source>
      <translation>Scenario's voor waardering maken</translation>
    </message>
    <message>
      <source>Generating scenarios</source>
      <translation>Scenario's maken</translation>
    </message>
    <message>
      <source>In this set interest rates drop sharply in year 1 and then recover. Short horizons are distorted by it.</source>
      <translation>In deze set daalt de rente scherp in jaar 1 en herstelt daarna. Dat vertekent uitkomsten op korte termijn.</translation>
    </message>
    <message>
      <source>Before 2014</source>
      <translation>Vóór 2014</translation>
    </message>
    <message>
      <source>Before 2014, bonds on the forwards</source>
      <translation>Vóór 2014, obligaties op de forwards</translation>
    </message>
    <message>
      <source>Commissie Parameters 2014</source>
      <translation>Commissie Parameters 2014</translation>
    </message>
    <message>
      <source>Commissie Parameters 2022</source>
      <translation>Commissie Parameters 2022</translation>
    </message>
    <message>
      <source>Whose returns, costs and risks by asset class.</source>
      <translation>Van wie de rendementen, kosten en risico's per beleggingscategorie komen.</translation>
    </message>
    <message>
      <source>Share of the portfolio. The shares are scaled to add up to 100%.</source>
      <translation>Deel van de portefeuille. De delen worden geschaald tot samen 100%.</translation>
    </message>
    <message>
      <source>Riskless bonds (AAA)</source>
      <translation>Risicovrije obligaties (AAA)</translation>
    </message>
    <message>
      <source>Credits, AA</source>
      <translation>Bedrijfsobligaties, AA</translation>
    </message>
    <message>
      <source>Credits, A</source>
      <translation>Bedrijfsobligaties, A</translation>
    </message>
    <message>
      <source>Credits, BBB</source>
      <translation>Bedrijfsobligaties, BBB</translation>
    </message>
    <message>
      <source>High yield</source>
      <translation>High yield</translation>
    </message>
    <message>
      <source>Listed equity</source>
      <translation>Beursgenoteerde aandelen</translation>
    </message>
    <message>
      <source>Other equity</source>
      <translation>Overige zakelijke waarden</translation>
    </message>
    <message>
      <source>Unlisted property</source>
      <translation>Niet-genoteerd vastgoed</translation>
    </message>
    <message>
      <source>Commodities</source>
      <translation>Grondstoffen</translation>
    </message>
    <message>
      <source>Give at least one asset class a share above 0.</source>
      <translation>Geef minstens één beleggingscategorie een deel boven 0.</translation>
    </message>
    <message>
      <source>Set an age and choices, and keep them as an alternative. Then set others, and compare.</source>
      <translation>Kies een leeftijd en de andere keuzes, en bewaar ze als alternatief. Kies dan iets anders, en vergelijk.</translation>
    </message>
    <message>
      <source>A dash means that the pension has not started by that age.</source>
      <translation>Een streepje betekent dat het pensioen op die leeftijd nog niet is ingegaan.</translation>
    </message>
    <message>
      <source>Alternatives, in today's euros</source>
      <translation>Alternatieven, in euro's van nu</translation>
    </message>
    <message>
      <source>Go back to {name}</source>
      <translation>Terug naar {name}</translation>
    </message>
    <message>
      <source>{share:share} from age {age:age}</source>
      <translation>{share:share} vanaf {age:age}</translation>
    </message>
    <message>
      <source>Stops work at</source>
      <translation>Stopt met werken op</translation>
    </message>
    <message>
      <source>Working time changes</source>
      <translation>Werktijd verandert</translation>
    </message>
    <message>
      <source>Part-time pension</source>
      <translation>Deeltijdpensioen</translation>
    </message>
    <message>
      <source>Partner stops work at</source>
      <translation>Partner stopt met werken op</translation>
    </message>
    <message>
      <source>Partner's working time changes</source>
      <translation>Andere werktijd van de partner</translation>
    </message>
    <message>
      <source>Bridge to AOW from this pension</source>
      <translation>AOW-overbrugging uit dit pensioen</translation>
    </message>
    <message>
      <source>yes</source>
      <translation>ja</translation>
    </message>
    <message>
      <source>Savings to spend</source>
      <translation>Spaargeld om te gebruiken</translation>
    </message>
    <message>
      <source>Other pensions start then too</source>
      <translation>Andere pensioenen gaan dan ook in</translation>
    </message>
    <message>
      <source>High-low</source>
      <translation>Hoog-laag</translation>
    </message>
    <message>
      <source>Lump sum</source>
      <translation>Bedrag ineens</translation>
    </message>
    <message>
      <source>Extra premium</source>
      <translation>Extra premie</translation>
    </message>
    <message>
      <source>Share in equity now</source>
      <translation>Deel in aandelen nu</translation>
    </message>
    <message>
      <source>Needed a month, net</source>
      <translation>Netto nodig per maand</translation>
    </message>
    <message>
      <source>Partner's retirement age</source>
      <translation>Pensioenleeftijd van de partner</translation>
    </message>
    <message>
      <source>Partner's pension from their pot</source>
      <translation>Partnerpensioen uit dit kapitaal</translation>
    </message>
    <message>
      <source>Enough?</source>
      <translation>Genoeg?</translation>
    </message>
    <message>
      <source>Net income a month: {outlook}</source>
      <translation>Netto inkomen per maand: {outlook}</translation>
    </message>
    <message>
      <source>Lump sum, net</source>
      <translation>Bedrag ineens, netto</translation>
    </message>
    <message>
      <source>Partner's first pension a month, gross</source>
      <translation>Eerste partnerpensioen per maand, bruto</translation>
    </message>
    <message>
      <source>Besides that</source>
      <translation>Daarnaast</translation>
    </message>
    <message>
      <source>These amounts include your compensation: {given}.</source>
      <translation>Uw compensatie zit in deze bedragen: {given}.</translation>
    </message>
    <message>
      <source>an extra premium of {rate:percent} through {day}</source>
      <translation>een extra premie van {rate:percent} tot en met {day}</translation>
    </message>
    <message>
      <source>an extra premium of {rate:percent} until you leave</source>
      <translation>een extra premie van {rate:percent} tot u uit dienst gaat</translation>
    </message>
    <message>
      <source>an extra premium of {rate:percent} until you retire</source>
      <translation>een extra premie van {rate:percent} tot uw pensioen</translation>
    </message>
    <message>
      <source>one sum of {amount:euro}</source>
      <translation>eenmalig {amount:euro}</translation>
    </message>
    <message>
      <source>{more} on top of that</source>
      <translation>daarbovenop {more}</translation>
    </message>
    <message>
      <source>In the pension itself, the compensation would have to be {more}.</source>
      <translation>Als de compensatie naar uw pensioen gaat, is dit nodig: {more}.</translation>
    </message>
    <message>
      <source>To keep that value, compensation is needed: {more}.</source>
      <translation>Om die waarde te houden is compensatie nodig: {more}.</translation>
    </message>
    <message>
      <source>For the same expected pension, compensation is needed: {more}.</source>
      <translation>Voor hetzelfde verwachte pensioen is compensatie nodig: {more}.</translation>
    </message>
    <message>
      <source>Compensation would make that up: {more}.</source>
      <translation>Met deze compensatie is dat goed te maken: {more}.</translation>
    </message>
    <message>
      <source>Today that is {amount:monthly} gross a month.</source>
      <translation>Dat is nu {amount:monthly} bruto per maand.</translation>
    </message>
    <message>
      <source>That is more than the law allows.</source>
      <translation>Dat is meer dan de wet toestaat.</translation>
    </message>
    <message>
      <source>As compensation your salary is {gross:monthly} a month higher, which is about {net:monthly} net. That builds up no pension, and ends when you retire or leave, and after {day} at the latest.</source>
      <translation>Als compensatie krijgt u {gross:monthly} per maand meer loon. Dat is ongeveer {net:monthly} netto. U bouwt daarover geen pensioen op. Het stopt als u met pensioen of uit dienst gaat, en uiterlijk na {day}.</translation>
    </message>
    <message>
      <source>Even then you can expect {expected:monthly} less, and {bad:monthly} less in bad weather.</source>
      <translation>Ook dan krijgt u naar verwachting {expected:monthly} minder dan in de oude regeling. Zit het in beide regelingen tegen, dan krijgt u {bad:monthly} minder.</translation>
    </message>
    <message>
      <source>Even then you can expect {amount:monthly} less.</source>
      <translation>Ook dan krijgt u naar verwachting {amount:monthly} minder dan in de oude regeling.</translation>
    </message>
    <message>
      <source>Even then, in bad weather you get {now:monthly} instead of {was:monthly}.</source>
      <translation>Zit het tegen, dan krijgt u ook dan {now:monthly} in plaats van {was:monthly}.</translation>
    </message>
    <message>
      <source>For an equal expected pension</source>
      <translation>Voor hetzelfde verwachte pensioen</translation>
    </message>
    <message>
      <source>For an equal value</source>
      <translation>Voor dezelfde waarde</translation>
    </message>
    <message>
      <source>For equal premiums</source>
      <translation>Voor dezelfde premies</translation>
    </message>
    <message>
      <source>No compensation is needed.</source>
      <translation>Compensatie is niet nodig.</translation>
    </message>
    <message>
      <source>No further compensation is needed.</source>
      <translation>Meer compensatie is niet nodig.</translation>
    </message>
    <message>
      <source>No compensation has been entered for the new scheme.</source>
      <translation>Voor de nieuwe regeling is geen compensatie ingevuld.</translation>
    </message>
    <message>
      <source>The compensation that is needed</source>
      <translation>De compensatie die nodig is</translation>
    </message>
    <message>
      <source>Still needed, on top of what is granted</source>
      <translation>Nog nodig, boven op wat is toegekend</translation>
    </message>
    <message>
      <source>Needed in the pension, in place of that salary</source>
      <translation>Nodig in het pensioen, in plaats van dat loon</translation>
    </message>
    <message>
      <source>The law prescribes no formula.</source>
      <translation>De wet schrijft geen formule voor.</translation>
    </message>
    <message>
      <source>As one sum today</source>
      <translation>Als één bedrag vandaag</translation>
    </message>
    <message>
      <source>As an extra premium through {day}</source>
      <translation>Als extra premie tot en met {day}</translation>
    </message>
    <message>
      <source>An extra premium stops earlier if you retire or leave.</source>
      <translation>Een extra premie stopt eerder als u met pensioen of uit dienst gaat.</translation>
    </message>
    <message>
      <source>Tax law probably does not let an employer pay in this much at once.</source>
      <translation>Fiscaal mag een werkgever waarschijnlijk niet zoveel in één keer storten.</translation>
    </message>
    <message>
      <source>Extra premium through {day}</source>
      <translation>Extra premie tot en met {day}</translation>
    </message>
    <message>
      <source>Extra salary through {day}, as a share of the pension base</source>
      <translation>Extra loon tot en met {day}, als deel van de pensioengrondslag</translation>
    </message>
    <message>
      <source>That is now, a month</source>
      <translation>Dat is nu per maand</translation>
    </message>
    <message>
      <source>Left of that after tax</source>
      <translation>Daarvan over na belasting</translation>
    </message>
    <message>
      <source>Its value today</source>
      <translation>Wat dat nu waard is</translation>
    </message>
    <message>
      <source>Compensation that you miss if you leave in {year}</source>
      <translation>Compensatie die u misloopt als u in {year} uit dienst gaat</translation>
    </message>
    <message>
      <source>One sum from the fund</source>
      <translation>Eenmalig van het fonds</translation>
    </message>
    <message>
      <source>One sum from the employer</source>
      <translation>Eenmalig van de werkgever</translation>
    </message>
    <message>
      <source>The compensation that is granted</source>
      <translation>De compensatie die is toegekend</translation>
    </message>
    <message>
      <source>out of reach</source>
      <translation>onhaalbaar</translation>
    </message>
    <message>
      <source>nothing</source>
      <translation>niets</translation>
    </message>
    <message>
      <source>Give {name} this compensation: {given}</source>
      <translation>Geef {name} deze compensatie: {given}</translation>
    </message>
    <message>
      <source>Each bar runs from bad to good weather. The mark is what you can expect.</source>
      <translation>Links in de balk zit het tegen, rechts zit het mee. Het teken staat bij wat u kunt verwachten.</translation>
    </message>
    <message>
      <source>What do you need a month, or how much less pension could you bear?</source>
      <translation>Wat hebt u per maand nodig, of hoeveel minder pensioen kunt u dragen?</translation>
    </message>
    <message>
      <source>How much less pension could you bear? Testing your needs takes your partner's income.</source>
      <translation>Hoeveel minder pensioen kunt u dragen? Om uw uitgaven te toetsen is het inkomen van uw partner nodig.</translation>
    </message>
    <message>
      <source>Net a month in your leanest year, in today's euros</source>
      <translation>Netto per maand in uw krapste jaar, in euro's van nu</translation>
    </message>
    <message>
      <source>{text}, with what you take from savings</source>
      <translation>{text}, met wat u van uw spaargeld opneemt</translation>
    </message>
    <message>
      <source>You need {amount:monthly}</source>
      <translation>U hebt {amount:monthly} nodig</translation>
    </message>
    <message>
      <source>The fall is that of this scheme's own pension over the whole retirement. AOW is left out.</source>
      <translation>De daling gaat over het pensioen uit deze regeling in alle pensioenjaren, zonder AOW.</translation>
    </message>
    <message>
      <source>Leanest year</source>
      <translation>Krapste jaar</translation>
    </message>
    <message>
      <source>Left a month in bad weather</source>
      <translation>Over per maand als het tegenzit</translation>
    </message>
    <message>
      <source>The needs are tested through {year}, savings included.</source>
      <translation>De uitgaven zijn getoetst tot en met {year}. Spaargeld telt mee.</translation>
    </message>
    <message>
      <source>Fall in bad weather</source>
      <translation>Daling als het tegenzit</translation>
    </message>
    <message>
      <source>Can be borne</source>
      <translation>Te dragen</translation>
    </message>
    <message>
      <source>A contract above the limit can still be borne if it pays no less than one within it.</source>
      <translation>Een contract boven de grens is toch te dragen als het niet minder geeft dan een contract erbinnen.</translation>
    </message>
    <message>
      <source>What can be borne</source>
      <translation>Wat te dragen is</translation>
    </message>
    <message>
      <source>savings fill it</source>
      <translation>spaargeld vult aan</translation>
    </message>
    <message>
      <source>Which of these would you rather have?</source>
      <translation>Welke uitkomst hebt u het liefst?</translation>
    </message>
    <message>
      <source>Does this outcome suit you?</source>
      <translation>Past deze uitkomst bij u?</translation>
    </message>
    <message>
      <source>You chose {name}.</source>
      <translation>U koos {name}.</translation>
    </message>
    <message>
      <source>This is the only contract in this comparison.</source>
      <translation>Dit is het enige contract in deze vergelijking.</translation>
    </message>
    <message>
      <source>No contract gives more in bad weather.</source>
      <translation>Geen contract geeft meer als het tegenzit.</translation>
    </message>
    <message>
      <source>This contract comes from a study.</source>
      <translation>Dit contract komt uit een studie.</translation>
    </message>
    <message>
      <source>I choose {name}</source>
      <translation>Ik kies {name}</translation>
    </message>
    <message>
      <source>Net a month together with AOW, on average over your retirement, in today's euros</source>
      <translation>Samen netto per maand met AOW, gemiddeld over uw pensioenjaren, in euro's van nu</translation>
    </message>
    <message>
      <source>Net a month with AOW, on average over your retirement, in today's euros</source>
      <translation>Netto per maand met AOW, gemiddeld over uw pensioenjaren, in euro's van nu</translation>
    </message>
    <message>
      <source>For the advisor</source>
      <translation>Voor de adviseur</translation>
    </message>
    <message>
      <source>Investment costs now</source>
      <translation>Beleggingskosten nu</translation>
    </message>
    <message>
      <source>Investment costs at retirement</source>
      <translation>Beleggingskosten op de pensioendatum</translation>
    </message>
    <message>
      <source>Guarantee fee on the premium</source>
      <translation>Garantiekosten over de premie</translation>
    </message>
    <message>
      <source>Guarantee fee on the capital, once</source>
      <translation>Garantiekosten over het kapitaal, eenmalig</translation>
    </message>
    <message>
      <source>Costs lower the average pension by</source>
      <translation>Kosten verlagen het gemiddelde pensioen met</translation>
    </message>
    <message>
      <source>The guarantee fee lowers it by</source>
      <translation>De garantiekosten verlagen het met</translation>
    </message>
    <message>
      <source>The provider's margin and other costs lower it by</source>
      <translation>De marge en overige kosten van de aanbieder verlagen het met</translation>
    </message>
    <message>
      <source>These have already been taken off all amounts. In a fund they fall on all members together.</source>
      <translation>Deze kosten zijn al van alle bedragen afgetrokken. In een fonds dragen alle deelnemers ze samen.</translation>
    </message>
    <message>
      <source>Costs a month: expected, gross and in today's euros</source>
      <translation>Kosten per maand: verwacht, bruto en in euro's van nu</translation>
    </message>
    <message>
      <source>This contract is hidden. Tick it under Contracts.</source>
      <translation>Dit contract is verborgen. Vink het aan onder Contracten.</translation>
    </message>
    <message>
      <source>Pension capital</source>
      <translation>Pensioenkapitaal</translation>
    </message>
    <message>
      <source>Source: {source}.</source>
      <translation>Bron: {source}.</translation>
    </message>
    <message>
      <source>The chance that your pension starts below the protection level is {chance:percent}.</source>
      <translation>De kans dat uw pensioen onder het beschermingsniveau begint, is {chance:percent}.</translation>
    </message>
    <message>
      <source>The premium is now {amount:monthly} a month.</source>
      <translation>De premie is nu {amount:monthly} per maand.</translation>
    </message>
    <message>
      <source>It rises as you get older.</source>
      <translation>De premie stijgt als u ouder wordt.</translation>
    </message>
    <message>
      <source>This contract comes from a study. You cannot simply get it from a provider.</source>
      <translation>Dit contract komt uit een studie. U kunt het niet zomaar afsluiten.</translation>
    </message>
    <message>
      <source>{name}: its own figures</source>
      <translation>{name}: eigen kengetallen</translation>
    </message>
    <message>
      <source>In euros of that year</source>
      <translation>In euro's van dat jaar</translation>
    </message>
    <message>
      <source>In today's euros</source>
      <translation>In euro's van nu</translation>
    </message>
    <message>
      <source>Ratio at start</source>
      <translation>Stand begin</translation>
    </message>
    <message>
      <source>Premium</source>
      <translation>Premie</translation>
    </message>
    <message>
      <source>Pensions</source>
      <translation>Pensioenen</translation>
    </message>
    <message>
      <source>Indexation</source>
      <translation>Indexatie</translation>
    </message>
    <message>
      <source>Rates</source>
      <translation>Rente</translation>
    </message>
    <message>
      <source>Return</source>
      <translation>Rendement</translation>
    </message>
    <message>
      <source>Rest</source>
      <translation>Overig</translation>
    </message>
    <message>
      <source>Ratio at end</source>
      <translation>Stand eind</translation>
    </message>
    <message>
      <source>Indexation, workers</source>
      <translation>Indexatie actieven</translation>
    </message>
    <message>
      <source>Indexation, others</source>
      <translation>Indexatie overigen</translation>
    </message>
    <message>
      <source>Interest on liabilities</source>
      <translation>Benodigde rente</translation>
    </message>
    <message>
      <source>{name}: recovery plan</source>
      <translation>{name}: herstelplan</translation>
    </message>
    <message>
      <source>{name}: what the plan assumes</source>
      <translation>{name}: aannames van het plan</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Jaar</translation>
    </message>
    <message>
      <source>9 of 10 futures (5% to 95%)</source>
      <translation>9 op de 10 gevallen (5% tot 95%)</translation>
    </message>
    <message>
      <source>8 of 10 futures (10% to 90%)</source>
      <translation>8 op de 10 gevallen (10% tot 90%)</translation>
    </message>
    <message>
      <source>Half of the futures (25% to 75%)</source>
      <translation>De helft van de gevallen (25% tot 75%)</translation>
    </message>
    <message>
      <source>98 of 100 futures (1% to 99%)</source>
      <translation>98 op de 100 gevallen (1% tot 99%)</translation>
    </message>
    <message>
      <source>There is no contract to show. Add or tick one under Contracts.</source>
      <translation>Er is geen contract om te tonen. Voeg er een toe of vink er een aan onder Contracten.</translation>
    </message>
    <message>
      <source>Ambition {ratio:share}</source>
      <translation>Ambitie {ratio:share}</translation>
    </message>
    <message>
      <source>Chance of ending lower</source>
      <translation>Kans om lager uit te komen</translation>
    </message>
    <message>
      <source>The outcomes of {count:whole} scenarios</source>
      <translation>De uitkomsten van {count:whole} scenario's</translation>
    </message>
    <message>
      <source>Further to the right is more pension.</source>
      <translation>Verder naar rechts is meer pensioen.</translation>
    </message>
    <message>
      <source>A high, narrow hill is more certain, not better.</source>
      <translation>Een hoge, smalle heuvel is zekerder, niet beter.</translation>
    </message>
    <message>
      <source>The three marks on each line are bad weather, expected and good weather.</source>
      <translation>De drie tekens op elke lijn staan voor: als het tegenzit, verwacht en als het meezit.</translation>
    </message>
    <message>
      <source>The three marks on each line are the ends of the band, and what is expected.</source>
      <translation>De drie tekens op elke lijn zijn de grenzen van de band, en wat verwacht wordt.</translation>
    </message>
    <message>
      <source>How often</source>
      <translation>Hoe vaak</translation>
    </message>
    <message>
      <source>Lifetime pension a month, in today's euros</source>
      <translation>Levenslang pensioen per maand, in euro's van nu</translation>
    </message>
    <message>
      <source>{share:share} is lower than</source>
      <translation>{share:share} is lager dan</translation>
    </message>
    <message>
      <source>{share:share} is higher than</source>
      <translation>{share:share} is hoger dan</translation>
    </message>
    <message>
      <source>Chance of more than {name}</source>
      <translation>Kans op meer dan {name}</translation>
    </message>
    <message>
      <source>Chance of more than the contract with that number</source>
      <translation>Kans op meer dan het contract met dat nummer</translation>
    </message>
    <message>
      <source>So {name} pays more than {other} in {count} of 100 futures. That does not say by how much.</source>
      <translation>{name} geeft dus in {count} op de 100 gevallen meer dan {other}. Dat zegt niet hoe groot het verschil is.</translation>
    </message>
    <message>
      <source>In {count} of 100 futures they pay the same.</source>
      <translation>In {count} op de 100 gevallen geven ze evenveel.</translation>
    </message>
    <message>
      <source>A tie counts for neither contract.</source>
      <translation>Is de uitkomst gelijk, dan telt die voor geen van beide contracten.</translation>
    </message>
    <message>
      <source>These pensions move differently later on: also see “Average over retirement”.</source>
      <translation>Deze pensioenen lopen later uiteen: kijk ook bij “Gemiddeld over de pensioenjaren”.</translation>
    </message>
    <message>
      <source>Equity return</source>
      <translation>Aandelenrendement</translation>
    </message>
    <message>
      <source>1-year rate</source>
      <translation>Eenjaarsrente</translation>
    </message>
    <message>
      <source>10-year rate</source>
      <translation>Tienjaarsrente</translation>
    </message>
    <message>
      <source>{count:whole} scenarios over 100 years</source>
      <translation>{count:whole} scenario's over 100 jaar</translation>
    </message>
    <message>
      <source>Geometric mean a year</source>
      <translation>Meetkundig gemiddelde per jaar</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Standaardafwijking</translation>
    </message>
    <message>
      <source>Start of factor 1</source>
      <translation>Startwaarde van factor 1</translation>
    </message>
    <message>
      <source>Start of factor 2</source>
      <translation>Startwaarde van factor 2</translation>
    </message>
    <message>
      <source>Price of risk 1</source>
      <translation>Prijs van risico 1</translation>
    </message>
    <message>
      <source>Price of risk 2</source>
      <translation>Prijs van risico 2</translation>
    </message>
    <message>
      <source>The KNW model, fitted to the curve</source>
      <translation>Het KNW-model, aangesloten op de curve</translation>
    </message>
    <message>
      <source>Zero rate</source>
      <translation>Zerorente</translation>
    </message>
    <message>
      <source>Today's zero curve</source>
      <translation>De rentecurve van nu</translation>
    </message>
    <message>
      <source>Maturity in years</source>
      <translation>Looptijd in jaren</translation>
    </message>
    <message>
      <source>Equity return a year, on average since today</source>
      <translation>Aandelenrendement per jaar, gemiddeld vanaf nu</translation>
    </message>
    <message>
      <source>The line is the median. In any year, 9 of 10 scenarios lie in the band.</source>
      <translation>De lijn is de mediaan. In elk jaar liggen 9 op de 10 scenario's in de band.</translation>
    </message>
    <message>
      <source>Geometric, after costs, with the gain from diversification. Its standard deviation is {deviation:percent}.</source>
      <translation>Meetkundig, na kosten, met de winst uit spreiding. De standaardafwijking is {deviation:percent}.</translation>
    </message>
    <message>
      <source>What this portfolio may be expected to earn</source>
      <translation>Wat deze portefeuille naar verwachting opbrengt</translation>
    </message>
    <message>
      <source>Forward rate</source>
      <translation>Forwardrente</translation>
    </message>
    <message>
      <source>Cautious: you take as little risk as this offer allows.</source>
      <translation>Voorzichtig: u neemt zo weinig risico als in dit aanbod kan.</translation>
    </message>
    <message>
      <source>In the middle: you take some risk for a higher pension.</source>
      <translation>Gemiddeld: u neemt wat risico voor een hoger pensioen.</translation>
    </message>
    <message>
      <source>Bold: you accept more risk for the highest expected pension.</source>
      <translation>Gedurfd: u neemt meer risico voor het hoogste verwachte pensioen.</translation>
    </message>
    <message>
      <source>Cautious, by your own answer.</source>
      <translation>Voorzichtig, volgens uw eigen antwoord.</translation>
    </message>
    <message>
      <source>In the middle, by your own answer.</source>
      <translation>Gemiddeld, volgens uw eigen antwoord.</translation>
    </message>
    <message>
      <source>Bold, by your own answer.</source>
      <translation>Gedurfd, volgens uw eigen antwoord.</translation>
    </message>
    <message>
      <source>This rests on a yearly decline that we have estimated.</source>
      <translation>We hebben hierbij de vaste daling per jaar geschat.</translation>
    </message>
    <message>
      <source>Your partner's income is unknown and left out.</source>
      <translation>Het inkomen van uw partner is onbekend en telt niet mee.</translation>
    </message>
    <message>
      <source>None of these contracts stays within what you can bear.</source>
      <translation>Geen van deze contracten blijft binnen wat u kunt dragen.</translation>
    </message>
    <message>
      <source>No contract is named yet. First choose between their outcomes.</source>
      <translation>We noemen nog geen contract. Kies eerst tussen de uitkomsten.</translation>
    </message>
    <message>
      <source>You cannot bear {name}. Choose again from what you can bear.</source>
      <translation>{name} kunt u niet dragen. Kies opnieuw uit wat u wel kunt dragen.</translation>
    </message>
    <message>
      <source>You chose {name}. Whether you can bear it has not been tested yet.</source>
      <translation>U koos {name}. Of u dat kunt dragen, is nog niet getoetst.</translation>
    </message>
    <message>
      <source>{name} fits what you can bear and what you want.</source>
      <translation>{name} past bij wat u kunt dragen en bij wat u wilt.</translation>
    </message>
    <message>
      <source>{name} fits you. You chose {chosen}, but cannot bear that.</source>
      <translation>{name} past bij u. U koos {chosen}, maar dat kunt u niet dragen.</translation>
    </message>
    <message>
      <source>Your profile</source>
      <translation>Uw profiel</translation>
    </message>
    <message>
      <source>What you can bear</source>
      <translation>Wat u kunt dragen</translation>
    </message>
    <message>
      <source>What you want</source>
      <translation>Wat u wilt</translation>
    </message>
    <message>
      <source>This has not been tested yet.</source>
      <translation>Dit is nog niet getoetst.</translation>
    </message>
    <message>
      <source>You can bear the risk of {names}.</source>
      <translation>U kunt het risico van {names} dragen.</translation>
    </message>
    <message>
      <source>In bad weather you fall short with {names}.</source>
      <translation>Als het tegenzit, komt u tekort met {names}.</translation>
    </message>
    <message>
      <source>You can bear a fall of {limit:share}. With {names} your pension can fall further.</source>
      <translation>U kunt een daling van {limit:share} dragen. Met {names} kan uw pensioen verder dalen.</translation>
    </message>
    <message>
      <source>every contract</source>
      <translation>elk contract</translation>
    </message>
    <message>
      <source>{count} of the {total} contracts</source>
      <translation>{count} van de {total} contracten</translation>
    </message>
    <message>
      <source>{others} and {last}</source>
      <translation>{others} en {last}</translation>
    </message>
    <message>
      <source>Your needs are not known yet.</source>
      <translation>Wat u per maand nodig hebt, is nog niet bekend.</translation>
    </message>
    <message>
      <source>Before AOW and all pensions pay, bad weather leaves you short with any contract.</source>
      <translation>Voordat de AOW en alle pensioenen ingaan, komt u met elk contract tekort als het tegenzit.</translation>
    </message>
    <message>
      <source>This test leaves that time out.</source>
      <translation>Die tijd telt in deze toets niet mee.</translation>
    </message>
    <message>
      <source>With {name} you are {amount:monthly} a month short in {year}, in bad weather.</source>
      <translation>Met {name} mist u {amount:monthly} per maand in {year}, als het tegenzit.</translation>
    </message>
    <message>
      <source>With {name} you need your savings to get by in bad weather.</source>
      <translation>Met {name} hebt u uw spaargeld nodig als het tegenzit.</translation>
    </message>
    <message>
      <source>With {names} you have enough until age {age:whole}, also in bad weather. Later years were not tested.</source>
      <translation>Met {names} hebt u tot uw {age:whole}e genoeg, ook als het tegenzit. Latere jaren zijn niet getoetst.</translation>
    </message>
    <message>
      <source>You have not chosen yet.</source>
      <translation>U hebt nog niet gekozen.</translation>
    </message>
    <message>
      <source>More risk is not expected to bring more in this offer.</source>
      <translation>In dit aanbod levert meer risico naar verwachting niet meer op.</translation>
    </message>
    <message>
      <source>These are averages over your whole retirement.</source>
      <translation>Dit zijn gemiddelden over al uw pensioenjaren.</translation>
    </message>
    <message>
      <source>By your answers alone, {name} would fit.</source>
      <translation>Volgens alleen uw antwoorden past {name}.</translation>
    </message>
    <message>
      <source>That is expected to give {amount:monthly} a month more than {name}.</source>
      <translation>Dat geeft naar verwachting {amount:monthly} per maand meer dan {name}.</translation>
    </message>
    <message>
      <source>That is expected to give {amount:monthly} a month less than {name}.</source>
      <translation>Dat geeft naar verwachting {amount:monthly} per maand minder dan {name}.</translation>
    </message>
    <message>
      <source>That is expected to give as much as {name}.</source>
      <translation>Dat geeft naar verwachting evenveel als {name}.</translation>
    </message>
    <message>
      <source>In bad weather you get the same.</source>
      <translation>Zit het tegen, dan krijgt u evenveel.</translation>
    </message>
    <message>
      <source>In bad weather you get {own:monthly} instead of {other:monthly}.</source>
      <translation>Zit het tegen, dan krijgt u {own:monthly} in plaats van {other:monthly}.</translation>
    </message>
    <message>
      <source>In bad weather you fall short, most of all in {year}.</source>
      <translation>Als het tegenzit, komt u tekort. Het meest in {year}.</translation>
    </message>
    <message>
      <source>It can fall further than you can bear.</source>
      <translation>Dit kan verder dalen dan u kunt dragen.</translation>
    </message>
    <message>
      <source>Not asked yet: {topics}.</source>
      <translation>Nog niet gevraagd: {topics}.</translation>
    </message>
    <message>
      <source>Discuss lower needs, more premium or a later date, and whether the client can bear a larger fall.</source>
      <translation>Bespreek lagere uitgaven, meer premie of een latere datum, en of de klant een grotere daling kan dragen.</translation>
    </message>
    <message>
      <source>{name} comes from a study, and cannot simply be bought. Add what is really on offer.</source>
      <translation>{name} komt uit een studie en is niet zomaar af te sluiten. Voeg toe wat er echt te kiezen is.</translation>
    </message>
    <message>
      <source>Ask the provider for the yearly decline before you advise.</source>
      <translation>Vraag de uitvoerder naar de jaarlijkse daling voordat u adviseert.</translation>
    </message>
    <message>
      <source>What the client can bear is untested. Enter the partner's income, or the fall that can be borne.</source>
      <translation>Wat de klant kan dragen, is niet getoetst. Vul het inkomen van de partner in, of de te dragen daling.</translation>
    </message>
    <message>
      <source>What the client can bear is untested. Enter the needs, or the largest fall that can be borne.</source>
      <translation>Wat de klant kan dragen, is niet getoetst. Vul in wat nodig is, of de maximaal te dragen daling.</translation>
    </message>
    <message>
      <source>The client can hardly miss anything, but the needs have not been tested.</source>
      <translation>De klant kan bijna niets missen, maar de uitgaven zijn niet getoetst.</translation>
    </message>
    <message>
      <source>The chosen contract is no longer in this comparison. Let the client choose again.</source>
      <translation>Het gekozen contract staat niet meer in deze vergelijking. Laat de klant opnieuw kiezen.</translation>
    </message>
    <message>
      <source>The outcomes have changed since the client chose. Let the client choose again.</source>
      <translation>De uitkomsten zijn veranderd sinds de klant koos. Laat de klant opnieuw kiezen.</translation>
    </message>
    <message>
      <source>{name} gives more than {chosen}, both expected and in bad weather.</source>
      <translation>{name} geeft meer dan {chosen}: naar verwachting, en ook als het tegenzit.</translation>
    </message>
    <message>
      <source>The client wants a lot of risk, but chose the least. Ask why.</source>
      <translation>De klant wil veel risico, maar koos het minste. Vraag waarom.</translation>
    </message>
    <message>
      <source>The client wants as little risk as possible, but chose more. Ask why.</source>
      <translation>De klant wil zo weinig mogelijk risico, maar koos meer. Vraag waarom.</translation>
    </message>
    <message>
      <source>The client only aims to pay the fixed costs. Discuss whether that takes this much risk.</source>
      <translation>De klant wil alleen de vaste lasten betalen. Bespreek of daar zoveel risico voor nodig is.</translation>
    </message>
    <message>
      <source>The client is new to investing. Check that bad weather has been understood.</source>
      <translation>Beleggen is nieuw voor de klant. Ga na of duidelijk is wat er gebeurt als het tegenzit.</translation>
    </message>
    <message>
      <source>The advised contract is no longer in this comparison.</source>
      <translation>Het geadviseerde contract staat niet meer in deze vergelijking.</translation>
    </message>
    <message>
      <source>The client cannot bear the advised contract. Say in the reasons why you advise it.</source>
      <translation>De klant kan het geadviseerde contract niet dragen. Zet bij de redenen waarom u het adviseert.</translation>
    </message>
    <message>
      <source>The advice differs from what the client chose and can bear. Say in the reasons why.</source>
      <translation>Het advies wijkt af van wat de klant koos en kan dragen. Zet bij de redenen waarom.</translation>
    </message>
    <message>
      <source>The advice has no reasons yet.</source>
      <translation>Bij het advies staan nog geen redenen.</translation>
    </message>
    <message>
      <source>To compare fixed with variable, add a contract of each kind under Contracts.</source>
      <translation>Wilt u vast met variabel vergelijken? Voeg dan onder Contracten van elk een contract toe.</translation>
    </message>
    <message>
      <source>At age {age:age} you get {amount}.</source>
      <translation>Als u {age:age} bent, krijgt u {amount}.</translation>
    </message>
    <message>
      <source>At age {age:age} you can expect {amount:monthly}, in today's euros.</source>
      <translation>Als u {age:age} bent, is dat naar verwachting {amount:monthly}, in euro's van nu.</translation>
    </message>
    <message>
      <source>In bad weather you get {amount:monthly}.</source>
      <translation>Zit het tegen, dan krijgt u {amount:monthly}.</translation>
    </message>
    <message>
      <source>{name} starts at {amount:monthly} gross a month, and {other} at {other_amount:monthly}.</source>
      <translation>{name} begint met {amount:monthly} bruto per maand, en {other} met {other_amount:monthly}.</translation>
    </message>
    <message>
      <source>At age {age:age} you can expect {expected} with {name}, in today's euros.</source>
      <translation>Als u {age:age} bent, krijgt u met {name} naar verwachting {expected}, in euro's van nu.</translation>
    </message>
    <message>
      <source>In bad weather you then get {own:monthly} instead of {base:monthly}.</source>
      <translation>Zit het tegen, dan krijgt u {own:monthly} in plaats van {base:monthly}.</translation>
    </message>
    <message>
      <source>It falls in about {count:whole} of 10 years, by {size:share} on average.</source>
      <translation>In ongeveer {count:whole} van de 10 jaren daalt het, gemiddeld met {size:share}.</translation>
    </message>
    <message>
      <source>Over all years together you can expect more from it.</source>
      <translation>Over alle jaren samen krijgt u hiermee naar verwachting meer.</translation>
    </message>
    <message>
      <source>By age {age:age} you can expect to have had more from it in total.</source>
      <translation>Vanaf {age:age} hebt u hiermee naar verwachting in totaal meer gekregen.</translation>
    </message>
    <message>
      <source>By age {age:age} you can expect to have had less from it in total.</source>
      <translation>Vanaf {age:age} hebt u hiermee naar verwachting in totaal minder gekregen.</translation>
    </message>
    <message>
      <source>What the last premiums buy comes on top of the first amounts.</source>
      <translation>Wat de laatste premies opleveren, komt nog bij de eerste bedragen.</translation>
    </message>
    <message>
      <source>With {name} you start with {amount:monthly} a month more than with {other}.</source>
      <translation>Met {name} begint u met {amount:monthly} per maand meer dan met {other}.</translation>
    </message>
    <message>
      <source>With {name} you start with {amount:monthly} a month less than with {other}.</source>
      <translation>Met {name} begint u met {amount:monthly} per maand minder dan met {other}.</translation>
    </message>
    <message>
      <source>With {name} you start with as much as with {other}.</source>
      <translation>Met {name} begint u even hoog als met {other}.</translation>
    </message>
    <message>
      <source>Over your whole retirement {name} is {risk:share} lower in bad weather than expected. That is more than the {bearable:share} that you can bear.</source>
      <translation>Zit het tegen, dan geeft {name} over al uw pensioenjaren {risk:share} minder dan verwacht. U kunt hoogstens {bearable:share} missen.</translation>
    </message>
    <message>
      <source>Yet in bad weather it pays no less than {name}, which stays within that.</source>
      <translation>Toch geeft het dan niet minder dan {name}, dat wel binnen uw grens blijft.</translation>
    </message>
    <message>
      <source>{view}: a month in today's euros</source>
      <translation>{view}: per maand in euro's van nu</translation>
    </message>
    <message>
      <source>The grey amounts are in the euros of that year, without taking inflation off.</source>
      <translation>De grijze bedragen zijn in euro's van dat jaar, zonder correctie voor inflatie.</translation>
    </message>
    <message>
      <source>Converted</source>
      <translation>Omgerekend</translation>
    </message>
    <message>
      <source>As quoted</source>
      <translation>Volgens offerte</translation>
    </message>
    <message>
      <source>A quote's first amount is in the euros of its first month.</source>
      <translation>Het startbedrag van een offerte staat in euro's van de eerste maand.</translation>
    </message>
    <message>
      <source>Within the {share:share} that you can bear</source>
      <translation>Binnen de {share:share} die u kunt dragen</translation>
    </message>
    <message>
      <source>In bad weather no lower than {name}</source>
      <translation>Als het tegenzit niet lager dan {name}</translation>
    </message>
    <message>
      <source>In all ahead of {name}, from age</source>
      <translation>In totaal meer dan {name}, vanaf</translation>
    </message>
    <message>
      <source>The risk measure follows the words of article 14u, Besluit uitvoering Pensioenwet. A provider may work it out in another way.</source>
      <translation>De risicomaat volgt de tekst van artikel 14u, Besluit uitvoering Pensioenwet. Een aanbieder kan die anders berekenen.</translation>
    </message>
    <message>
      <source>Risk</source>
      <translation>Risico</translation>
    </message>
    <message>
      <source>ends behind</source>
      <translation>eindigt lager</translation>
    </message>
    <message>
      <source>Chance of a lower pension than {name}</source>
      <translation>Kans op een lager pensioen dan {name}</translation>
    </message>
    <message>
      <source>Chance</source>
      <translation>Kans</translation>
    </message>
    <message>
      <source>{name}: certain amount by glide path and protection level</source>
      <translation>{name}: zeker bedrag per beleggingspad en beschermingsniveau</translation>
    </message>
    <message>
      <source>Example: {name}</source>
      <translation>Voorbeeld: {name}</translation>
    </message>
    <message>
      <source>Its own path</source>
      <translation>Eigen pad</translation>
    </message>
    <message>
      <source>The other paths are built-in examples, not the provider's offer. An amount in brackets cannot be borne.</source>
      <translation>De andere paden zijn ingebouwde voorbeelden, niet het aanbod van de uitvoerder. Tussen haakjes staat wat niet te dragen is.</translation>
    </message>
    <message>
      <source>({amount})</source>
      <translation>({amount})</translation>
    </message>
    <message>
      <source>Use the best level on its own path: {level}</source>
      <translation>Gebruik het beste niveau op het eigen pad: {level}</translation>
    </message>
    <message>
      <source>No goal has been entered.</source>
      <translation>Er is geen doel ingevuld.</translation>
    </message>
    <message>
      <source>What it takes to have {pension:monthly} a month with a chance of {chance:share}</source>
      <translation>Wat nodig is voor {pension:monthly} per maand met een kans van {chance:share}</translation>
    </message>
    <message>
      <source>Chance now</source>
      <translation>Kans nu</translation>
    </message>
    <message>
      <source>Premium needed</source>
      <translation>Benodigde premie</translation>
    </message>
    <message>
      <source>Extra a month</source>
      <translation>Extra per maand</translation>
    </message>
    <message>
      <source>Or start from age</source>
      <translation>Of pensioen vanaf</translation>
    </message>
    <message>
      <source>No goal has been entered. This amount is only an example.</source>
      <translation>Er is geen doel ingevuld. Dit bedrag is alleen een voorbeeld.</translation>
    </message>
    <message>
      <source>In {name} only an extra premium buys more pension. That is {extra:percent} of the pension base here.</source>
      <translation>Bij {name} koopt alleen een extra premie meer pensioen. Die is hier {extra:percent} van de pensioengrondslag.</translation>
    </message>
    <message>
      <source>{chance:share} for {name}</source>
      <translation>{chance:share} bij {name}</translation>
    </message>
    <message>
      <source>Reaching the goal at the start does not mean keeping it. At age {age:age} the chance is only {chances}.</source>
      <translation>Haalt u het doel in het begin, dan blijft dat niet altijd zo. Met {age:age} is de kans nog maar {chances}.</translation>
    </message>
    <message>
      <source>{view}, in today's euros, must reach the goal at age {age:age}.</source>
      <translation>Het gaat om dit bedrag: {view}. Dat moet het doel halen met {age:age}, in euro's van nu.</translation>
    </message>
    <message>
      <source>{view}, in today's euros, must reach the goal in every month from age {first:age} to age {last:age}, when AOW and all pensions have begun.</source>
      <translation>Het gaat om dit bedrag: {view}, in euro's van nu. Dat moet elke maand genoeg zijn, van {first:age} tot {last:age}. Dan zijn de AOW en alle pensioenen ingegaan.</translation>
    </message>
    <message>
      <source>This pension has started, so its premium and retirement age can no longer change.</source>
      <translation>Dit pensioen is al ingegaan. De premie en de pensioenleeftijd kunnen dus niet meer veranderen.</translation>
    </message>
    <message>
      <source>Tax law allows a premium of at most {limit:share}, and a start from age {first:age} to age {last:age}.</source>
      <translation>Van de wet mag de premie hoogstens {limit:share} zijn. Het pensioen mag ingaan van {first:age} tot {last:age}.</translation>
    </message>
    <message>
      <source>Change the premium or the age, not both. An extra premium comes out of today's gross pay.</source>
      <translation>Verander de premie of de leeftijd, niet allebei. Extra premie gaat af van het brutoloon van nu.</translation>
    </message>
    <message>
      <source>A later age is only possible if this pension has not started yet.</source>
      <translation>Een latere leeftijd kan alleen als dit pensioen nog niet is ingegaan.</translation>
    </message>
    <message>
      <source>none needed</source>
      <translation>niet nodig</translation>
    </message>
    <message>
      <source>Use the premium for {name}: {rate:percent}</source>
      <translation>Neem de premie voor {name} over: {rate:percent}</translation>
    </message>
    <message>
      <source>Retire at {age:age}, as {name} needs</source>
      <translation>Pensioen met {age:age}, zoals nodig is bij {name}</translation>
    </message>
    <message>
      <source>Nothing is guaranteed yet. Each premium adds to the guarantee.</source>
      <translation>Er is nog niets gegarandeerd. Met elke premie groeit de garantie.</translation>
    </message>
    <message>
      <source>That includes the premiums of the last months until then.</source>
      <translation>De premies van de laatste maanden tot die dag tellen daarin al mee.</translation>
    </message>
    <message>
      <source>Rising prices make it buy less.</source>
      <translation>Als de prijzen stijgen, kunt u daar minder voor kopen.</translation>
    </message>
    <message>
      <source>The guarantee counts in your share of the pots of people who die earlier.</source>
      <translation>In de garantie zit ook uw deel van het pensioengeld van mensen die eerder overlijden.</translation>
    </message>
    <message>
      <source>If you die before you retire, your own pot lapses too.</source>
      <translation>Overlijdt u vóór uw pensioen? Dan vervalt ook uw eigen pensioenpot.</translation>
    </message>
    <message>
      <source>From age {age:age}, {amount:monthly} gross a month is guaranteed for the capital you have now, in the euros of then.</source>
      <translation>Met het kapitaal dat u nu hebt, is {amount:monthly} bruto per maand gegarandeerd, in euro's van dan. Dat krijgt u vanaf {age:age}.</translation>
    </message>
    <message>
      <source>At age {age:age}, {amount:euro} is guaranteed for the capital you have now.</source>
      <translation>Met het kapitaal dat u nu hebt, is {amount:euro} gegarandeerd als u {age:age} bent.</translation>
    </message>
    <message>
      <source>The pension built up earlier comes on top.</source>
      <translation>Het eerder opgebouwde pensioen komt daar nog bij.</translation>
    </message>
    <message>
      <source>A lump sum or a bridge to AOW still comes off.</source>
      <translation>Een bedrag ineens of een AOW-overbrugging gaat er nog af.</translation>
    </message>
    <message>
      <source>With high-low, this is the pension of the first period.</source>
      <translation>Bij hoog-laag gaat het om het pensioen in de eerste periode.</translation>
    </message>
    <message>
      <source>{outlook}, in today's euros</source>
      <translation>{outlook}, in euro's van nu</translation>
    </message>
    <message>
      <source>An amount is guaranteed only once you reach that age. Later rows count on premiums and returns still to come. Today's euros say what it buys when it is paid. That can fall, although the amount does not.</source>
      <translation>Een bedrag is pas gegarandeerd als u die leeftijd bereikt. Latere rijen rekenen op premie en rendement die nog moeten komen. Euro's van nu zeggen wat u ervoor koopt als het wordt uitbetaald. Dat kan dalen, ook al daalt het bedrag niet.</translation>
    </message>
    <message>
      <source>{name}: {text}. An estimate for each age</source>
      <translation>{name}: {text}. Een schatting per leeftijd</translation>
    </message>
    <message>
      <source>Expected, in the euros that are paid</source>
      <translation>Verwacht, zonder correctie voor inflatie</translation>
    </message>
    <message>
      <source>Bad weather</source>
      <translation>Als het tegenzit</translation>
    </message>
    <message>
      <source>In 1 of 20 scenarios it is lower than this (pessimistic, 5th percentile).</source>
      <translation>In 1 op de 20 scenario's is het lager dan dit (pessimistisch, 5e percentiel).</translation>
    </message>
    <message>
      <source>In half of the scenarios it is lower, and in half higher (median).</source>
      <translation>In de helft van de scenario's is het lager, en in de helft hoger (mediaan).</translation>
    </message>
    <message>
      <source>Good weather</source>
      <translation>Als het meezit</translation>
    </message>
    <message>
      <source>In 1 of 20 scenarios it is higher than this (optimistic, 95th percentile).</source>
      <translation>In 1 op de 20 scenario's is het hoger dan dit (optimistisch, 95e percentiel).</translation>
    </message>
    <message>
      <source>Only 1 in 20 futures is worse than bad weather, and 1 in 20 better than good weather.</source>
      <translation>In 1 op de 20 gevallen valt het nog lager uit, en in 1 op de 20 nog hoger.</translation>
    </message>
    <message>
      <source>This scheme's first pension over the average pension base (salary less franchise). AOW is left out.</source>
      <translation>Het eerste pensioen uit deze regeling gedeeld door de gemiddelde pensioengrondslag (salaris min franchise). De AOW telt niet mee.</translation>
    </message>
    <message>
      <source>Downside ratio</source>
      <translation>Tegenzit / verwacht</translation>
    </message>
    <message>
      <source>Euros a month</source>
      <translation>Euro's per maand</translation>
    </message>
    <message>
      <source>Average over retirement</source>
      <translation>Gemiddeld over de pensioenjaren</translation>
    </message>
    <message>
      <source>The average year of this scheme's gross pension, weighted by the chance of being alive; expected.</source>
      <translation>Het verwachte brutopensioen uit deze regeling, gemiddeld over alle jaren. Elk jaar is gewogen met de kans om dan in leven te zijn.</translation>
    </message>
    <message>
      <source>What the pension still buys, as a share of what the first one bought; expected.</source>
      <translation>Wat u dan naar verwachting voor het pensioen kunt kopen, vergeleken met het eerste jaar.</translation>
    </message>
    <message>
      <source>{view}, together</source>
      <translation>{view}, samen</translation>
    </message>
    <message>
      <source>{amount:monthly} gross a month</source>
      <translation>{amount:monthly} bruto per maand</translation>
    </message>
    <message>
      <source>{amount:monthly} net a month in all, with AOW</source>
      <translation>in totaal {amount:monthly} netto per maand, met AOW</translation>
    </message>
    <message>
      <source>{amount:monthly} gross a month in all, with AOW</source>
      <translation>in totaal {amount:monthly} bruto per maand, met AOW</translation>
    </message>
    <message>
      <source>{amount}, for the two of you</source>
      <translation>{amount}, voor u samen</translation>
    </message>
    <message>
      <source>this part: {kind}</source>
      <translation>dit deel: {kind}</translation>
    </message>
    <message>
      <source>{view}: a month at age {age:age}, in today's euros</source>
      <translation>{view}: per maand met {age:age}, in euro's van nu</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} tot {high}</translation>
    </message>
    <message>
      <source>probably</source>
      <translation>waarschijnlijk</translation>
    </message>
    <message>
      <source>{verdict} ({chance})</source>
      <translation>{verdict} ({chance})</translation>
    </message>
    <message>
      <source>the same</source>
      <translation>evenveel</translation>
    </message>
    <message>
      <source>{amount:monthly} more</source>
      <translation>{amount:monthly} meer</translation>
    </message>
    <message>
      <source>{amount:monthly} less</source>
      <translation>{amount:monthly} minder</translation>
    </message>
    <message>
      <source>Other income</source>
      <translation>Ander inkomen</translation>
    </message>
    <message>
      <source>Partner's other income</source>
      <translation>Ander inkomen partner</translation>
    </message>
    <message>
      <source>Needs and savings</source>
      <translation>Uitgaven en spaargeld</translation>
    </message>
    <message>
      <source>Change in needs</source>
      <translation>Verandering in uitgaven</translation>
    </message>
    <message>
      <source>Allowances</source>
      <translation>Toeslagen</translation>
    </message>
    <message>
      <source>Owns a home</source>
      <translation>Heeft een koopwoning</translation>
    </message>
    <message>
      <source>AOW</source>
      <translation>AOW</translation>
    </message>
    <message>
      <source>Other pensions</source>
      <translation>Andere pensioenen</translation>
    </message>
    <message>
      <source>Salary</source>
      <translation>Salaris</translation>
    </message>
    <message>
      <source>Partner's income</source>
      <translation>Inkomen partner</translation>
    </message>
    <message>
      <source>From the partner's pot</source>
      <translation>Uit de pot van de partner</translation>
    </message>
    <message>
      <source>From the partner's other pensions</source>
      <translation>Uit andere pensioenen van de partner</translation>
    </message>
    <message>
      <source>AOW starts at {age:age}.</source>
      <translation>De AOW gaat in met {age:age}.</translation>
    </message>
    <message>
      <source>AOW is expected to start at {age:age}.</source>
      <translation>De AOW gaat naar verwachting in met {age:age}.</translation>
    </message>
    <message>
      <source>AOW has started.</source>
      <translation>De AOW is al ingegaan.</translation>
    </message>
    <message>
      <source>Today it is {amount:monthly} gross a month.</source>
      <translation>Nu is dat {amount:monthly} bruto per maand.</translation>
    </message>
    <message>
      <source>It follows wages, which change by {growth:change} a year beyond prices.</source>
      <translation>De AOW volgt de lonen. Die veranderen {growth:change} per jaar meer dan de prijzen.</translation>
    </message>
    <message>
      <source>Until age {age:age} this pension comes without AOW, for {months}. You bridge that time yourself, and tax is higher in it. Its AOW would be {missed:euro} gross.</source>
      <translation>Tot {age:age} krijgt u nog geen AOW. Die {months} overbrugt u zelf, en u betaalt dan meer belasting. Met AOW had u in die tijd {missed:euro} bruto meer.</translation>
    </message>
    <message>
      <source>The first amounts include the bridge, which stops at age {age:age}.</source>
      <translation>In de eerste bedragen zit de overbrugging. Die stopt met {age:age}.</translation>
    </message>
    <message>
      <source>At the start, in {year}, you can expect {amount} a month. That year has a tax of its own.</source>
      <translation>Aan het begin, in {year}, kunt u {amount} per maand verwachten. In dat jaar is de belasting anders.</translation>
    </message>
    <message>
      <source>Before AOW, at age {age:age}, the income is expected to be {amount} a month.</source>
      <translation>Vóór de AOW, met {age:age}, is het inkomen naar verwachting {amount} per maand.</translation>
    </message>
    <message>
      <source>No salary has been entered, so the tax of {year} counts no pay before the pension. With pay it is higher.</source>
      <translation>Er is geen salaris ingevuld. De belasting van {year} telt dus geen loon vóór het pensioen mee. Met loon is die hoger.</translation>
    </message>
    <message>
      <source>{name}: {capital:euro} buys about {taken:euro} a year. A provider's quote will differ.</source>
      <translation>{name}: voor {capital:euro} krijgt u ongeveer {taken:euro} per jaar. Een offerte zal daarvan afwijken.</translation>
    </message>
    <message>
      <source>{name}: {stated:euro} a year from age {own:age} becomes {taken:euro} from age {age:age}. The provider's own figure may differ.</source>
      <translation>{name}: {stated:euro} per jaar vanaf {own:age} wordt {taken:euro} vanaf {age:age}. Het bedrag van de uitvoerder kan anders zijn.</translation>
    </message>
    <message>
      <source>{name}: stopping work early builds up {taken:euro} a year, not {stated:euro}.</source>
      <translation>{name}: wie eerder stopt met werken, bouwt {taken:euro} per jaar op in plaats van {stated:euro}.</translation>
    </message>
    <message>
      <source>Tax and Zvw</source>
      <translation>Belasting en zorgbijdrage</translation>
    </message>
    <message>
      <source>From savings</source>
      <translation>Uit spaargeld</translation>
    </message>
    <message>
      <source>Total, net: expected</source>
      <translation>Totaal, netto: verwacht</translation>
    </message>
    <message>
      <source>Total, net: bad weather</source>
      <translation>Totaal, netto: als het tegenzit</translation>
    </message>
    <message>
      <source>Total, net: good weather</source>
      <translation>Totaal, netto: als het meezit</translation>
    </message>
    <message>
      <source>What you keep of an extra euro of pension</source>
      <translation>Netto over van een euro extra pensioen</translation>
    </message>
    <message>
      <source>{name}: income a month, in today's euros</source>
      <translation>{name}: inkomen per maand, in euro's van nu</translation>
    </message>
    <message>
      <source>Tax is by calendar year. It differs in a year in which work ends or AOW starts. Amounts include holiday allowance and the tax return, so a month's payment can differ.</source>
      <translation>Belasting gaat per kalenderjaar. Die is anders in een jaar waarin u stopt of de AOW ingaat. Vakantiegeld en de aangifte zitten in de bedragen. Een maandbetaling kan dus afwijken.</translation>
    </message>
    <message>
      <source>The parts are those of the scenarios around the expected total, so they add up to it. A part can then differ a little from its own expected amount.</source>
      <translation>De delen tellen op tot het verwachte totaal. Daardoor kan een deel iets afwijken van wat elders staat.</translation>
    </message>
    <message>
      <source>At {age:age}</source>
      <translation>Met {age:age}</translation>
    </message>
    <message>
      <source>Questions on risk aversion are left out. With any answers, {name} gets the highest score.</source>
      <translation>Vragen over risicoaversie slaan we over. Bij alle antwoorden scoort {name} het hoogst.</translation>
    </message>
    <message>
      <source>The answers decide which of these scores best: {names}.</source>
      <translation>De antwoorden bepalen welke van deze het hoogst scoort: {names}.</translation>
    </message>
    <message>
      <source>Ask at most six questions…</source>
      <translation>Stel hoogstens zes vragen…</translation>
    </message>
    <message>
      <source>{low:monthly} or {high:monthly}</source>
      <translation>{low:monthly} of {high:monthly}</translation>
    </message>
    <message>
      <source>certain</source>
      <translation>zeker</translation>
    </message>
    <message>
      <source>the chance</source>
      <translation>de kans</translation>
    </message>
    <message>
      <source>For certain</source>
      <translation>Zeker</translation>
    </message>
    <message>
      <source>Or an even chance of</source>
      <translation>Of evenveel kans op</translation>
    </message>
    <message>
      <source>You chose</source>
      <translation>U koos</translation>
    </message>
    <message>
      <source>Which gross income a month would you rather have?</source>
      <translation>Welk bruto inkomen per maand hebt u liever?</translation>
    </message>
    <message>
      <source>A lump sum can cost that year's zorgtoeslag and huurtoeslag. Those are left out here.</source>
      <translation>Door een bedrag ineens kunt u dat jaar zorgtoeslag en huurtoeslag mislopen. Dat is hier niet meegeteld.</translation>
    </message>
    <message>
      <source>This pension has started, so these choices can no longer be made.</source>
      <translation>Dit pensioen is al ingegaan. U kunt deze keuzes dus niet meer maken.</translation>
    </message>
    <message>
      <source>Taking {share:share} at once from {name} gives about {net:euro} net.</source>
      <translation>Neemt u {share:share} ineens op uit {name}, dan krijgt u ongeveer {net:euro} netto.</translation>
    </message>
    <message>
      <source>Lump sum, gross</source>
      <translation>Bedrag ineens, bruto</translation>
    </message>
    <message>
      <source>Lower allowances</source>
      <translation>Minder toeslagen</translation>
    </message>
    <message>
      <source>For life, a month</source>
      <translation>Levenslang, per maand</translation>
    </message>
    <message>
      <source>Own first pension lower by, gross</source>
      <translation>Minder eigen pensioen bij de start, bruto</translation>
    </message>
    <message>
      <source>The same, net and with AOW</source>
      <translation>Hetzelfde, netto en met AOW</translation>
    </message>
    <message>
      <source>Age by which you have missed more than you took</source>
      <translation>Leeftijd waarop u meer hebt gemist dan gekregen</translation>
    </message>
    <message>
      <source>A lump sum of {share:share}: expected amounts in today's euros</source>
      <translation>Een bedrag ineens van {share:share}: verwachte bedragen in euro's van nu</translation>
    </message>
    <message>
      <source>It is taxed on top of the salary and the pension of its year.</source>
      <translation>U betaalt er belasting over, boven op uw salaris en pensioen van dat jaar.</translation>
    </message>
    <message>
      <source>That is after about {lost:euro} of allowances that you lose in that year.</source>
      <translation>U loopt dat jaar ongeveer {lost:euro} aan toeslagen mis. Dat is er al afgetrokken.</translation>
    </message>
    <message>
      <source>The line is the expected path. The band runs from bad to good weather. It holds 9 of 10 futures.</source>
      <translation>De lijn is wat we verwachten. De onderkant van het vlak is als het tegenzit, de bovenkant als het meezit. In 9 op de 10 gevallen komt u in het vlak uit.</translation>
    </message>
    <message>
      <source>{view}, by age</source>
      <translation>{view}, per leeftijd</translation>
    </message>
    <message>
      <source>A month, in today's euros</source>
      <translation>Per maand, in euro's van nu</translation>
    </message>
    <message>
      <source>A month, in euros of that year</source>
      <translation>Per maand, in euro's van dat jaar</translation>
    </message>
    <message>
      <source>Pension capital, by age</source>
      <translation>Pensioenkapitaal, per leeftijd</translation>
    </message>
    <message>
      <source>Share in equity, by age</source>
      <translation>Deel in aandelen, per leeftijd</translation>
    </message>
    <message>
      <source>Return share</source>
      <translation>Deel in aandelen</translation>
    </message>
    <message>
      <source>Each line is the expected path.</source>
      <translation>Elke lijn is wat we verwachten.</translation>
    </message>
    <message>
      <source>{view}: a month by age, in today's euros</source>
      <translation>{view}: per maand naar leeftijd, in euro's van nu</translation>
    </message>
    <message>
      <source>This page belongs to a case from a paper. Choose one under File, Open an example.</source>
      <translation>Deze pagina hoort bij een dossier uit een studie. Kies er een onder Bestand, Voorbeeld openen.</translation>
    </message>
    <message>
      <source>This case has been changed. Our figures follow it, and the explanations are left out.</source>
      <translation>Dit dossier is gewijzigd. Onze cijfers volgen dat, en de uitleg is weggelaten.</translation>
    </message>
    <message>
      <source>This page needs the KNW economy. Choose it under Assumptions.</source>
      <translation>Deze pagina heeft de KNW-economie nodig. Kies die onder Aannames.</translation>
    </message>
    <message>
      <source>Over sixty years the fund is expected to pay {median:share} of fully indexed pensions, and in bad weather {low:share}.</source>
      <translation>In zestig jaar betaalt het fonds naar verwachting {median:share} van volledig geïndexeerde pensioenen. Zit het tegen, dan {low:share}.</translation>
    </message>
    <message>
      <source>Appendix H: the feasibility test</source>
      <translation>Bijlage H: de haalbaarheidstoets</translation>
    </message>
    <message>
      <source>Ours</source>
      <translation>Wij</translation>
    </message>
    <message>
      <source>The report has these figures only in charts, so none can be set beside ours.</source>
      <translation>Het rapport heeft deze cijfers alleen in grafieken. We kunnen ze dus niet naast de onze zetten.</translation>
    </message>
    <message>
      <source>Table J.1: the KNW model, fitted to the curve</source>
      <translation>Tabel J.1: het KNW-model, aangesloten op de curve</translation>
    </message>
    <message>
      <source>The report prints fifteen rounded forward rates and no whole curve, so past those ours stays level.</source>
      <translation>Het rapport geeft vijftien afgeronde forwardrentes en geen hele curve. Daarna blijft de onze dus vlak.</translation>
    </message>
    <message>
      <source>A starting ratio of 80%: the median</source>
      <translation>Startdekkingsgraad 80%: de mediaan</translation>
    </message>
    <message>
      <source>lower</source>
      <translation>lager</translation>
    </message>
    <message>
      <source>A starting ratio of 130%: the median</source>
      <translation>Startdekkingsgraad 130%: de mediaan</translation>
    </message>
    <message>
      <source>higher</source>
      <translation>hoger</translation>
    </message>
    <message>
      <source>A volatility of 18% instead of 20%: the 5th percentile</source>
      <translation>Volatiliteit 18% in plaats van 20%: het 5e percentiel</translation>
    </message>
    <message>
      <source>A volatility of 18% instead of 20%: the median less that</source>
      <translation>Volatiliteit 18% in plaats van 20%: de mediaan min dat percentiel</translation>
    </message>
    <message>
      <source>5,000 scenarios instead of 1,000: the median</source>
      <translation>5.000 scenario's in plaats van 1.000: de mediaan</translation>
    </message>
    <message>
      <source>within 1 point</source>
      <translation>binnen 1 punt</translation>
    </message>
    <message>
      <source>Table H.2: the fund's pension result, with one input changed</source>
      <translation>Tabel H.2: het pensioenresultaat van het fonds, met één andere invoer</translation>
    </message>
    <message>
      <source>feasibility test and KNW fit</source>
      <translation>haalbaarheidstoets en KNW-model</translation>
    </message>
    <message>
      <source>The fund is the report's base case, with its ten-year bonds counted into a hedge of 65%. The curve is made from its forward rates of 2013. The fund's members and the participant are our choice.</source>
      <translation>Uit het rapport: het basisfonds, met de tienjaarsobligaties meegeteld in een renteafdekking van 65%, en de forwardrentes van 2013. Zelf gekozen: de deelnemers van het fonds en de persoon.</translation>
    </message>
    <message>
      <source>Table 1: the replacement ratio of a 25-year-old, by protection level</source>
      <translation>Tabel 1: de vervangingsratio van een 25-jarige, per beschermingsniveau</translation>
    </message>
    <message>
      <source>Table 2: the replacement ratio of a 45-year-old, by protection level</source>
      <translation>Tabel 2: de vervangingsratio van een 45-jarige, per beschermingsniveau</translation>
    </message>
    <message>
      <source>A protection level needs a pension base and time until retirement.</source>
      <translation>Een beschermingsniveau heeft een pensioengrondslag nodig, en tijd tot het pensioen.</translation>
    </message>
    <message>
      <source>Protection at 60% takes bad weather from {before:percent} to {after:percent}. The paper prints {printed_before} and {printed_after}.</source>
      <translation>Zit het tegen, dan brengt bescherming op 60% de ratio van {before:percent} naar {after:percent}. De studie geeft {printed_before} en {printed_after}.</translation>
    </message>
    <message>
      <source>Without protection we are within {miss:share} of each figure: the paper has DNB's scenarios of 2023Q4, and ours are drawn on the parameters of 2024Q1.</source>
      <translation>Zonder bescherming wijken we hoogstens {miss:share} van elk cijfer af. De studie heeft DNB's scenario's van 2023Q4; de onze zijn getrokken met de parameters van 2024Q1.</translation>
    </message>
    <message>
      <source>With protection we are within {miss:share}, on a fitted rate of inflation. The paper's rule reads that from curves that it does not print, so we only guess that they explain the difference.</source>
      <translation>Met bescherming wijken we hoogstens {miss:share} af, nadat we de ingerekende inflatie passend hebben gemaakt. De studie haalt die uit curves die ze niet afdrukt. We vermoeden dat daar het verschil zit.</translation>
    </message>
    <message>
      <source>That rate matters. On the economy's own inflation the rule locks in sooner, we are within {miss:share}, and the best of these levels is {level}.</source>
      <translation>Dat cijfer doet ertoe. Met de inflatie van de economie zelf beschermt de regel eerder, wijken we tot {miss:share} af, en is {level} het beste van deze niveaus.</translation>
    </message>
    <message>
      <source>Protection holds better here than in the paper, which prints too few inputs to tell why. In both, too low a level gives up return and adds risk.</source>
      <translation>Bescherming werkt hier beter dan in de studie, die te weinig invoer noemt om te zien waarom. In beide kost een te laag niveau rendement en geeft het meer risico.</translation>
    </message>
    <message>
      <source>The paper's median at 60%</source>
      <translation>Mediaan in de studie bij 60%</translation>
    </message>
    <message>
      <source>The paper's median without protection</source>
      <translation>Mediaan in de studie zonder bescherming</translation>
    </message>
    <message>
      <source>Figures 2 and 3: the distribution without and with protection</source>
      <translation>Figuur 2 en 3: de verdeling zonder en met bescherming</translation>
    </message>
    <message>
      <source>The paper gives the ages, the rule and a glide path that borrows 20% when young. Fitted to its tables are the premium of 28%, the points of the path, the capital at 45, and the 3% inflation that the rule counts on.</source>
      <translation>Uit de studie: de leeftijden, de regel en een lifecycle die op jonge leeftijd 20% leent. Passend gemaakt bij de tabellen: de premie van 28%, de punten van de lifecycle, het kapitaal bij 45 jaar en de ingerekende inflatie van 3%.</translation>
    </message>
    <message>
      <source>protection at 25</source>
      <translation>bescherming bij 25 jaar</translation>
    </message>
    <message>
      <source>protection at 45</source>
      <translation>bescherming bij 45 jaar</translation>
    </message>
    <message>
      <source>Years after retiring at 65</source>
      <translation>Jaren na pensionering op 65</translation>
    </message>
    <message>
      <source>After twenty years a pension buys {low:share} to {high:share} of what it buys now, in 8 of 10 futures. The paper prints 52% to 143%.</source>
      <translation>Na twintig jaar is de koopkracht van een pensioen {low:share} tot {high:share}, in 8 op de 10 gevallen. De studie geeft 52% tot 143%.</translation>
    </message>
    <message>
      <source>The paper's bands lie around 100%. Ours lean upwards: gains and losses compound, and the fund earns the whole equity premium while its curve counts on a part.</source>
      <translation>De banden in de studie liggen rond 100%. De onze hellen naar boven: winsten en verliezen bouwen op elkaar voort, en het fonds verdient de hele risicopremie terwijl zijn curve op een deel rekent.</translation>
    </message>
    <message>
      <source>After ten years our band is narrower, as is the 72% to 128% that the paper's own model gives.</source>
      <translation>Na tien jaar is onze band smaller, net als de 72% tot 128% die uit het model van de studie zelf volgt.</translation>
    </message>
    <message>
      <source>The flat rate and the starting ratio depend on the fund's members, whom the paper does not list.</source>
      <translation>De vlakke rente en de startdekkingsgraad hangen af van de deelnemers van het fonds. Die noemt de studie niet.</translation>
    </message>
    <message>
      <source>The paper reads its 90% from a chart. Its own band starts at 52%, below the 67% that a nominal pension keeps, so its chance is lower too.</source>
      <translation>De studie leest haar 90% af uit een grafiek. Haar eigen band begint bij 52%, onder de 67% die een nominaal pensioen overhoudt, dus ook haar kans is lager.</translation>
    </message>
    <message>
      <source>Purchasing power at {then} of someone who is {now}, in 8 of 10 futures</source>
      <translation>Koopkracht bij {then} van iemand die nu {now} is, in 8 op de 10 gevallen</translation>
    </message>
    <message>
      <source>The one flat rate that gives the liabilities</source>
      <translation>De ene vlakke rente die de verplichtingen geeft</translation>
    </message>
    <message>
      <source>Chance of more than a nominal guarantee, after 20 years</source>
      <translation>Kans op meer dan een nominale garantie, na 20 jaar</translation>
    </message>
    <message>
      <source>about 90%</source>
      <translation>ongeveer 90%</translation>
    </message>
    <message>
      <source>Starting ratio when discounting {offset:percent} too high</source>
      <translation>Startdekkingsgraad bij een rekenrente die {offset:percent} te hoog is</translation>
    </message>
    <message>
      <source>about 115%</source>
      <translation>ongeveer 115%</translation>
    </message>
    <message>
      <source>The figures in section 3</source>
      <translation>De cijfers in paragraaf 3</translation>
    </message>
    <message>
      <source>{low:share} to {high:share}</source>
      <translation>{low:share} tot {high:share}</translation>
    </message>
    <message>
      <source>A later payment bears more of the risk, and is discounted more. Smoothing and less equity lower the curve.</source>
      <translation>Een latere uitkering draagt meer van het risico, en krijgt een hogere rekenrente. Spreiden en minder aandelen verlagen de curve.</translation>
    </message>
    <message>
      <source>Figure 1: the discount curves</source>
      <translation>Figuur 1: de disconteringscurves</translation>
    </message>
    <message>
      <source>8 of 10 futures</source>
      <translation>8 op de 10 gevallen</translation>
    </message>
    <message>
      <source>Figure 2: the funding ratio</source>
      <translation>Figuur 2: de dekkingsgraad</translation>
    </message>
    <message>
      <source>Nominal guarantee</source>
      <translation>Nominale garantie</translation>
    </message>
    <message>
      <source>Figure 2: purchasing power of the rights of someone who is {age}</source>
      <translation>Figuur 2: koopkracht van de rechten van iemand die nu {age} is</translation>
    </message>
    <message>
      <source>Rights of someone who is {age}</source>
      <translation>Rechten van iemand die nu {age} is</translation>
    </message>
    <message>
      <source>Funding ratio, from today</source>
      <translation>Dekkingsgraad, vanaf nu</translation>
    </message>
    <message>
      <source>Figure 3: mean purchasing power when discounting {offset:percent} too high</source>
      <translation>Figuur 3: gemiddelde koopkracht bij een rekenrente die {offset:percent} te hoog is</translation>
    </message>
    <message>
      <source>100% is what the right rate gives. The fund first hands out a surplus that is not there, and then has to cut. Rights that are built up later get only the cuts.</source>
      <translation>100% is wat de juiste rekenrente geeft. Het fonds deelt eerst een overschot uit dat er niet is, en moet daarna korten. Rechten die later worden opgebouwd, krijgen alleen de kortingen.</translation>
    </message>
    <message>
      <source>soft rights</source>
      <translation>zachte rechten</translation>
    </message>
    <message>
      <source>The rates, the equity premium, 50% in equity and a smoothing of 80% are the paper's. The volatility of 20% is fitted to its bands. The fund's members, the participant and “More smoothing” are our choice.</source>
      <translation>Uit de studie: de rente, de inflatie, de risicopremie, 50% aandelen en een spreiding van 80%. Passend gemaakt: de volatiliteit van 20%. Zelf gekozen: de deelnemers van het fonds, de persoon en “Meer spreiding”.</translation>
    </message>
    <message>
      <source>This page needs a contract of the kind “{kind}”. Add or tick one under Contracts.</source>
      <translation>Deze pagina heeft een contract van de soort “{kind}” nodig. Voeg er een toe of vink er een aan onder Contracten.</translation>
    </message>
    <message>
      <source>The paper</source>
      <translation>De studie</translation>
    </message>
    <message>
      <source>{label}: the paper</source>
      <translation>{label}: de studie</translation>
    </message>
    <message>
      <source>{label}: ours</source>
      <translation>{label}: wij</translation>
    </message>
    <message>
      <source>Why they differ</source>
      <translation>Waarom ze verschillen</translation>
    </message>
    <message>
      <source>higher: {before} to {after}</source>
      <translation>hoger: van {before} naar {after}</translation>
    </message>
    <message>
      <source>lower: {before} to {after}</source>
      <translation>lager: van {before} naar {after}</translation>
    </message>
    <message>
      <source>New parameters</source>
      <translation>Nieuwe parameters</translation>
    </message>
    <message>
      <source>Old parameters</source>
      <translation>Oude parameters</translation>
    </message>
    <message>
      <source>Old parameters, bonds on the forwards</source>
      <translation>Oude parameters, obligaties op de forwards</translation>
    </message>
    <message>
      <source>New, with a rate risk premium</source>
      <translation>Nieuw, met een renterisicopremie</translation>
    </message>
    <message>
      <source>A recovery plan needs the deterministic economy. Choose it under Assumptions.</source>
      <translation>Een herstelplan heeft de deterministische economie nodig. Kies die onder Aannames.</translation>
    </message>
    <message>
      <source>not printed</source>
      <translation>niet vermeld</translation>
    </message>
    <message>
      <source>The fund's ratio goes from {start:share} to {end:percent} in fifteen years. The report prints {printed}. Over all plans the largest difference is {points} points.</source>
      <translation>De dekkingsgraad gaat in vijftien jaar van {start:share} naar {end:percent}. Het rapport geeft {printed}. Over alle plannen is het grootste verschil {points} punten.</translation>
    </message>
    <message>
      <source>Return a year</source>
      <translation>Rendement per jaar</translation>
    </message>
    <message>
      <source>Ratio after 5 years</source>
      <translation>Dekkingsgraad na 5 jaar</translation>
    </message>
    <message>
      <source>Ratio after 15 years</source>
      <translation>Dekkingsgraad na 15 jaar</translation>
    </message>
    <message>
      <source>The report does not list its fund's members. Ours pays more pensions, which lifts a ratio above 100%.</source>
      <translation>Het rapport noemt de deelnemers van zijn fonds niet. Ons fonds keert meer uit, en boven 100% verhoogt dat de dekkingsgraad.</translation>
    </message>
    <message>
      <source>With a rate risk premium, the report's bonds win back a third of what its liabilities lose, although it states a hedge of 50%. Ours win back half.</source>
      <translation>Met een renterisicopremie winnen de obligaties in het rapport een derde terug van het verlies op de verplichtingen, al noemt het een afdekking van 50%. De onze winnen de helft terug.</translation>
    </message>
    <message>
      <source>On this curve the report's premium first adds 0.9 point a year, which our plan does not count.</source>
      <translation>Op deze curve voegt de premie in het rapport eerst 0,9 punt per jaar toe. Ons plan telt dat niet mee.</translation>
    </message>
    <message>
      <source>Appendix K: the recovery plans</source>
      <translation>Bijlage K: de herstelplannen</translation>
    </message>
    <message>
      <source>Indexation for workers, in all</source>
      <translation>Indexatie voor actieven, in totaal</translation>
    </message>
    <message>
      <source>Pension result against wages</source>
      <translation>Pensioenresultaat tegenover de lonen</translation>
    </message>
    <message>
      <source>Pension result against prices</source>
      <translation>Pensioenresultaat tegenover de prijzen</translation>
    </message>
    <message>
      <source>The report's wages start out rising as fast as prices. Ours are half a point ahead from the start.</source>
      <translation>In het rapport stijgen de lonen eerst even snel als de prijzen. Bij ons liggen ze meteen een half punt voor.</translation>
    </message>
    <message>
      <source>Table 5.1: the first five years, on the new parameters</source>
      <translation>Tabel 5.1: de eerste vijf jaar, met de nieuwe parameters</translation>
    </message>
    <message>
      <source>Details has our plan year by year.</source>
      <translation>Onder Details staat ons plan per jaar.</translation>
    </message>
    <message>
      <source>The funding ratio on the new parameters</source>
      <translation>De dekkingsgraad met de nieuwe parameters</translation>
    </message>
    <message>
      <source>The ratio, accrual, premium, ladder, mix and forward rates are the report's. Fitted to its columns are this year's inflation, a premium that counts for 105% of its cost, and other losses of 0.2% a year. The participant is our choice.</source>
      <translation>Uit het rapport: dekkingsgraad, opbouw, premie, staffel, mix en forwardrentes. Passend gemaakt bij de tabellen: de inflatie van dit jaar, een premiedekkingsgraad van 105% en een overig verlies van 0,2% per jaar. Zelf gekozen: de persoon.</translation>
    </message>
    <message>
      <source>recovery plans, curve of 2013</source>
      <translation>herstelplannen, curve van 2013</translation>
    </message>
    <message>
      <source>recovery plans, curve of 2009</source>
      <translation>herstelplannen, curve van 2009</translation>
    </message>
    <message>
      <source>The paper prints formulas and no figures. These are its contracts, for one person in one economy.</source>
      <translation>De studie geeft formules en geen cijfers. Dit zijn haar contracten, voor één persoon in één economie.</translation>
    </message>
    <message>
      <source>What the formulas promise</source>
      <translation>Wat de formules beloven</translation>
    </message>
    <message>
      <source>The soft capital is sized on the return that is counted on, so the share of inflation that is granted follows what it really earns.</source>
      <translation>Het zachte kapitaal is berekend op het ingerekende rendement. Hoeveel inflatie wordt toegekend, volgt dus uit wat het echt oplevert.</translation>
    </message>
    <message>
      <source>The direct form spends each windfall at once, so it grants much in some years and nothing in others.</source>
      <translation>De directe vorm geeft elke meevaller meteen uit, en kent dus in sommige jaren veel toe en in andere niets.</translation>
    </message>
    <message>
      <source>Purchasing power left after {years} years</source>
      <translation>Koopkracht die over is na {years} jaar</translation>
    </message>
    <message>
      <source>During retirement</source>
      <translation>Tijdens het pensioen</translation>
    </message>
    <message>
      <source>Side by side</source>
      <translation>Naast elkaar</translation>
    </message>
    <message>
      <source>{name}: chance that the guarantee falls</source>
      <translation>{name}: kans dat de garantie daalt</translation>
    </message>
    <message>
      <source>{name}: inflation granted in a typical year</source>
      <translation>{name}: toegekende inflatie in een gewoon jaar</translation>
    </message>
    <message>
      <source>aims at 100%</source>
      <translation>streeft naar 100%</translation>
    </message>
    <message>
      <source>guarantees side by side</source>
      <translation>garanties naast elkaar</translation>
    </message>
    <message>
      <source>The paper gives the rules. The person, the premium, the economy and all parameters are our choice.</source>
      <translation>De studie geeft de regels. De persoon, de premie, de economie en alle parameters zijn onze keuze.</translation>
    </message>
    <message>
      <source>After a fall of {loss:share} in equity, workers pay {pay:percent} of their pension base more. Pensioners get {pension:percent} of their base pension less.</source>
      <translation>Na een koersdaling van {loss:share} betalen werkenden {pay:percent} van hun pensioengrondslag meer. Gepensioneerden krijgen {pension:percent} van hun basispensioen minder.</translation>
    </message>
    <message>
      <source>The paper's formula for the mean is printed upside down. By the fund's own budget a higher catch-up premium brings in more, so the surplus gets larger and swings more.</source>
      <translation>De formule voor het gemiddelde staat in de studie op zijn kop. Volgens de begroting van het fonds brengt een hogere inhaalpremie meer binnen, dus wordt het surplus groter en beweeglijker.</translation>
    </message>
    <message>
      <source>More equity</source>
      <translation>Meer aandelen</translation>
    </message>
    <message>
      <source>A higher equity premium</source>
      <translation>Een hogere risicopremie</translation>
    </message>
    <message>
      <source>A higher volatility</source>
      <translation>Een hogere volatiliteit</translation>
    </message>
    <message>
      <source>A higher catch-up premium</source>
      <translation>Een hogere inhaalpremie</translation>
    </message>
    <message>
      <source>{change}: the mean</source>
      <translation>{change}: het gemiddelde</translation>
    </message>
    <message>
      <source>{change}: the standard deviation</source>
      <translation>{change}: de standaardafwijking</translation>
    </message>
    <message>
      <source>The paper prints directions and no figures. Each input is raised by a quarter.</source>
      <translation>De studie geeft richtingen en geen cijfers. Elke invoer is met een kwart verhoogd.</translation>
    </message>
    <message>
      <source>The surplus above its minimum, in the long run</source>
      <translation>Het surplus boven het minimum, op lange termijn</translation>
    </message>
    <message>
      <source>the surplus rule</source>
      <translation>de surplusregel</translation>
    </message>
    <message>
      <source>There is no partner in this case. Tick “Lives with a partner” to see what a partner would get.</source>
      <translation>Dit dossier heeft geen partner. Vink “Woont samen met een partner” aan om te zien wat een partner zou krijgen.</translation>
    </message>
    <message>
      <source>The cover before retirement is paid on top of the premium, often by the employer.</source>
      <translation>De dekking vóór de pensioendatum wordt boven op de premie betaald, vaak door de werkgever.</translation>
    </message>
    <message>
      <source>No partner's pension has been entered. This pension has started, so one can no longer be chosen.</source>
      <translation>Er is geen partnerpensioen ingevuld. Dit pensioen is al ingegaan, dus u kunt er niet meer voor kiezen.</translation>
    </message>
    <message>
      <source>Choose a partner's pension of {share:share}</source>
      <translation>Kies {share:share} partnerpensioen</translation>
    </message>
    <message>
      <source>If you die this year, your partner gets {pension:monthly} gross a month from {name}.</source>
      <translation>Overlijdt u dit jaar, dan krijgt uw partner {pension:monthly} bruto per maand uit {name}.</translation>
    </message>
    <message>
      <source>If you die just after retiring, your partner gets {pension:monthly} gross a month from {name}.</source>
      <translation>Overlijdt u kort na uw pensioendatum, dan krijgt uw partner {pension:monthly} bruto per maand uit {name}.</translation>
    </message>
    <message>
      <source>Without a partner's pension, your own would start {cost:monthly} gross higher.</source>
      <translation>Zonder partnerpensioen zou uw eigen pensioen {cost:monthly} bruto hoger beginnen.</translation>
    </message>
    <message>
      <source>If you die after retiring, your partner now gets nothing from this pension.</source>
      <translation>Overlijdt u na uw pensioendatum? Zoals het nu is, krijgt uw partner dan niets uit dit pensioen.</translation>
    </message>
    <message>
      <source>With a partner's pension of {share:share}, your partner would get {pension:monthly} gross a month from {name}.</source>
      <translation>Met {share:share} partnerpensioen krijgt uw partner dan {pension:monthly} bruto per maand uit {name}.</translation>
    </message>
    <message>
      <source>Your own pension would then start {cost:monthly} lower.</source>
      <translation>Uw eigen pensioen begint dan {cost:monthly} lager.</translation>
    </message>
    <message>
      <source>If you die today, your partner gets {pension:monthly} gross a month.</source>
      <translation>Overlijdt u vandaag, dan krijgt uw partner {pension:monthly} bruto per maand.</translation>
    </message>
    <message>
      <source>No cover has been entered for a death before retirement. Ask what your partner gets then.</source>
      <translation>Voor overlijden vóór uw pensioen is geen dekking ingevuld. Vraag na wat uw partner dan krijgt.</translation>
    </message>
    <message>
      <source>After a death today</source>
      <translation>Bij overlijden vandaag</translation>
    </message>
    <message>
      <source>A pension after a death today is taken to stay the same in euros.</source>
      <translation>We nemen aan dat dit partnerpensioen na overlijden vandaag niet meer stijgt of daalt.</translation>
    </message>
    <message>
      <source>After a death just after retiring ({share:share})</source>
      <translation>Bij overlijden kort na de pensioendatum ({share:share})</translation>
    </message>
    <message>
      <source>In bad weather</source>
      <translation>Als het tegenzit</translation>
    </message>
    <message>
      <source>Twenty years later</source>
      <translation>Twintig jaar later</translation>
    </message>
    <message>
      <source>What it costs</source>
      <translation>Wat het kost</translation>
    </message>
    <message>
      <source>The fair price of this year's risk.</source>
      <translation>Wat het overlijdensrisico van dit jaar kost, zonder opslagen.</translation>
    </message>
    <message>
      <source>Premium for the cover before retirement</source>
      <translation>Premie voor de dekking vóór pensioendatum</translation>
    </message>
    <message>
      <source>The partner's pension from this scheme: gross a month, in today's euros</source>
      <translation>Het partnerpensioen uit deze regeling: bruto per maand, in euro's van nu</translation>
    </message>
    <message>
      <source>RVU</source>
      <translation>RVU</translation>
    </message>
    <message>
      <source>Lijfrente</source>
      <translation>Lijfrente</translation>
    </message>
    <message>
      <source>Anw</source>
      <translation>Anw</translation>
    </message>
    <message>
      <source>Net pension</source>
      <translation>Nettopensioen</translation>
    </message>
    <message>
      <source>This is one scenario, the one that stays closest to the expected net income.</source>
      <translation>Dit is één scenario: het scenario dat het dichtst bij het verwachte netto inkomen blijft.</translation>
    </message>
    <message>
      <source>The row of {year} starts on the valuation date.</source>
      <translation>De regel van {year} begint op de rekendatum.</translation>
    </message>
    <message>
      <source>The pensions of {year} include the lump sum, which goes to savings.</source>
      <translation>In de pensioenen van {year} zit het bedrag ineens. Dat gaat naar het spaargeld.</translation>
    </message>
    <message>
      <source>Shortfalls are counted by the month. What is over in another month is taken to be spent.</source>
      <translation>We tellen tekorten per maand. Houdt u in een andere maand geld over, dan nemen we aan dat u dat uitgeeft.</translation>
    </message>
    <message>
      <source>The age is the one that you reach in that year. Salary is after your own pension premium.</source>
      <translation>U ziet de leeftijd die u in dat jaar bereikt. Uw eigen pensioenpremie is al van het salaris afgetrokken.</translation>
    </message>
    <message>
      <source>Income tax includes that on the home and on savings. Savings are those at the start of the year.</source>
      <translation>In de belasting zit ook die op uw woning en uw spaargeld. U ziet het spaargeld aan het begin van het jaar.</translation>
    </message>
    <message>
      <source>Tax limits move with prices, and AOW with wages.</source>
      <translation>Belastinggrenzen stijgen met de prijzen, en de AOW met de lonen.</translation>
    </message>
    <message>
      <source>The home goes to the higher income and savings are split evenly; another split can be cheaper.</source>
      <translation>De woning telt bij wie het hoogste inkomen heeft. Het spaargeld is gelijk verdeeld. Een andere verdeling kan voordeliger zijn.</translation>
    </message>
    <message>
      <source>{name}: from gross to net, a year, in today's euros</source>
      <translation>{name}: van bruto naar netto, per jaar, in euro's van nu</translation>
    </message>
    <message>
      <source>{year} (age {age})</source>
      <translation>{year} ({age} jaar)</translation>
    </message>
    <message>
      <source>Income tax</source>
      <translation>Belasting</translation>
    </message>
    <message>
      <source>Zvw</source>
      <translation>Zorgbijdrage</translation>
    </message>
    <message>
      <source>Zorgtoeslag</source>
      <translation>Zorgtoeslag</translation>
    </message>
    <message>
      <source>Huurtoeslag</source>
      <translation>Huurtoeslag</translation>
    </message>
    <message>
      <source>Gross</source>
      <translation>Bruto</translation>
    </message>
    <message>
      <source>Net</source>
      <translation>Netto</translation>
    </message>
    <message>
      <source>Needed</source>
      <translation>Nodig</translation>
    </message>
    <message>
      <source>Short</source>
      <translation>Tekort</translation>
    </message>
    <message>
      <source>Savings</source>
      <translation>Spaargeld</translation>
    </message>
    <message>
      <source>All contracts of this case are hidden. Name the one to use.</source>
      <translation>Alle contracten van dit dossier zijn verborgen. Noem het contract dat u wilt gebruiken.</translation>
    </message>
    <message>
      <source>For a survivor, give both who dies (participant or partner) and on which date.</source>
      <translation>Geef voor een nabestaande op wie overlijdt (participant of partner) en op welke datum.</translation>
    </message>
    <message>
      <source>An earliest date counts on an RVU that starts later. Ask if that is still offered.</source>
      <translation>Bij een van de vroegste datums telt een RVU mee die pas later begint. Vraag of u die dan nog krijgt.</translation>
    </message>
    <message>
      <source>Your partner's income is unknown and left out, so this cannot say whether you have enough together.</source>
      <translation>Het inkomen van uw partner is onbekend en telt niet mee. Of u samen genoeg hebt, is dus niet te zeggen.</translation>
    </message>
    <message>
      <source>age {age:age}</source>
      <translation>{age:age}</translation>
    </message>
    <message>
      <source>The chance that there is enough every month through {year} is {chance}.</source>
      <translation>De kans is {chance} dat u tot en met {year} elke maand genoeg hebt.</translation>
    </message>
    <message>
      <source>For a yes it must be at least {chance:share}.</source>
      <translation>Voor een ja moet die kans minstens {chance:share} zijn.</translation>
    </message>
    <message>
      <source>All shortfalls through {year} add up to about {total:euro}.</source>
      <translation>Tot en met {year} komt u in totaal ongeveer {total:euro} tekort.</translation>
    </message>
    <message>
      <source>If it goes wrong, the shortfall typically starts in {year}.</source>
      <translation>Gaat het mis, dan begint het tekort meestal rond {year}.</translation>
    </message>
    <message>
      <source>It can also start as early as {year}.</source>
      <translation>Het kan ook al in {year} beginnen.</translation>
    </message>
    <message>
      <source>Expect a shortfall from {start} on: {first:monthly} a month at first, and {last:monthly} in {year}.</source>
      <translation>Reken vanaf {start} op een tekort. Eerst is dat {first:monthly} per maand, en in {year} {last:monthly}.</translation>
    </message>
    <message>
      <source>Expect a shortfall of {amount:monthly} a month from {start} on.</source>
      <translation>Reken vanaf {start} op een tekort van {amount:monthly} per maand.</translation>
    </message>
    <message>
      <source>Expect a shortfall of {amount} a month from {start} until {end}.</source>
      <translation>Reken op een tekort van {start} tot {end}. Dat is {amount} per maand.</translation>
    </message>
    <message>
      <source>you both have AOW</source>
      <translation>u allebei AOW hebt</translation>
    </message>
    <message>
      <source>AOW starts</source>
      <translation>de AOW ingaat</translation>
    </message>
    <message>
      <source>It falls both before and after {moment}.</source>
      <translation>U komt tekort voordat {moment}, en ook daarna.</translation>
    </message>
    <message>
      <source>That is before {moment}.</source>
      <translation>Dat is voordat {moment}.</translation>
    </message>
    <message>
      <source>That is after {moment}.</source>
      <translation>Dat is nadat {moment}.</translation>
    </message>
    <message>
      <source>Until {end} you can expect {amount} net a month.</source>
      <translation>Tot {end} kunt u {amount} netto per maand verwachten.</translation>
    </message>
    <message>
      <source>That includes what you take from savings. About {left:euro} of them is then left.</source>
      <translation>Een deel daarvan haalt u uit uw spaargeld. Daarna is er nog ongeveer {left:euro} spaargeld over.</translation>
    </message>
    <message>
      <source>That uses up your savings.</source>
      <translation>Daarmee gaat uw spaargeld op.</translation>
    </message>
    <message>
      <source>When you are {age:age}, you have {amount:monthly} net a month together; in bad weather {bad:monthly}.</source>
      <translation>Als u {age:age} bent, hebt u samen {amount:monthly} netto per maand. Als het tegenzit is dat {bad:monthly}.</translation>
    </message>
    <message>
      <source>At age {age:age} you have {amount:monthly} net a month; in bad weather {bad:monthly}.</source>
      <translation>Met {age:age} hebt u {amount:monthly} netto per maand. Als het tegenzit is dat {bad:monthly}.</translation>
    </message>
    <message>
      <source>The rest comes from savings.</source>
      <translation>De rest komt uit uw spaargeld.</translation>
    </message>
    <message>
      <source>In {year} that is {amount:monthly}, and in bad weather {bad:monthly}.</source>
      <translation>In {year} is dat {amount:monthly}, en als het tegenzit {bad:monthly}.</translation>
    </message>
    <message>
      <source>After {year}, higher prices are expected to leave you short from age {age}.</source>
      <translation>Na {year} komt u door hogere prijzen naar verwachting tekort, vanaf {age} jaar.</translation>
    </message>
    <message>
      <source>After {year}, higher prices are expected to leave you short once your partner is {age}.</source>
      <translation>Na {year} komt u door hogere prijzen naar verwachting tekort, zodra uw partner {age} is.</translation>
    </message>
    <message>
      <source>That grows to {amount:monthly} a month.</source>
      <translation>Dat loopt op tot {amount:monthly} per maand.</translation>
    </message>
    <message>
      <source>About {total:euro} of extra savings would cover that through age 100.</source>
      <translation>Met ongeveer {total:euro} extra spaargeld is dat gedekt tot en met 100 jaar.</translation>
    </message>
    <message>
      <source>The income includes {amount:monthly} of allowances, for which you must apply.</source>
      <translation>In het inkomen zit {amount:monthly} aan toeslagen. Die moet u zelf aanvragen.</translation>
    </message>
    <message>
      <source>Of each extra euro of pension you then keep {cents} cents.</source>
      <translation>Van elke euro extra pensioen houdt u dan {cents} cent over.</translation>
    </message>
    <message>
      <source>Your savings then cost you {amount:monthly} a month in allowances.</source>
      <translation>Door uw spaargeld loopt u dan {amount:monthly} per maand aan toeslagen mis.</translation>
    </message>
    <message>
      <source>Rules from second-hand sources or from memory: {rules}.</source>
      <translation>Deze regels zijn niet in de wet zelf nagekeken: {rules}.</translation>
    </message>
    <message>
      <source>Each calendar year's tax is shared among its months.</source>
      <translation>De belasting van elk kalenderjaar is over de maanden verdeeld.</translation>
    </message>
    <message>
      <source>the terms of an RVU</source>
      <translation>RVU-voorwaarden</translation>
    </message>
    <message>
      <source>Zvw on a lijfrente</source>
      <translation>zorgbijdrage over lijfrente</translation>
    </message>
    <message>
      <source>the terms of a part-time pension</source>
      <translation>deeltijdpensioen</translation>
    </message>
    <message>
      <source>the amounts of the allowances</source>
      <translation>toeslagbedragen</translation>
    </message>
    <message>
      <source>the amounts of Anw</source>
      <translation>Anw-bedragen</translation>
    </message>
    <message>
      <source>the year of a death</source>
      <translation>overlijdensjaar</translation>
    </message>
    <message>
      <source>the phasing out of Hillen</source>
      <translation>afbouw Hillen</translation>
    </message>
    <message>
      <source>box 3 from 2028</source>
      <translation>box 3 vanaf 2028</translation>
    </message>
    <message>
      <source>This scheme</source>
      <translation>Dit pensioen</translation>
    </message>
    <message>
      <source>Bridge</source>
      <translation>Overbrugging</translation>
    </message>
    <message>
      <source>Left to the survivor</source>
      <translation>Voor de nabestaande</translation>
    </message>
    <message>
      <source>Your income</source>
      <translation>Uw inkomen</translation>
    </message>
    <message>
      <source>Your age</source>
      <translation>Uw leeftijd</translation>
    </message>
    <message>
      <source>Your partner's age</source>
      <translation>Leeftijd van uw partner</translation>
    </message>
    <message>
      <source>Net a month</source>
      <translation>Netto per maand</translation>
    </message>
    <message>
      <source>{name}: expected net income, in today's euros</source>
      <translation>{name}: verwacht netto inkomen, in euro's van nu</translation>
    </message>
    <message>
      <source>Savings in bad weather</source>
      <translation>Spaargeld als het tegenzit</translation>
    </message>
    <message>
      <source>Alone</source>
      <translation>Alleen</translation>
    </message>
    <message>
      <source>You stop</source>
      <translation>U stopt</translation>
    </message>
    <message>
      <source>Your pension</source>
      <translation>Uw pensioen</translation>
    </message>
    <message>
      <source>Partner stops</source>
      <translation>Partner stopt</translation>
    </message>
    <message>
      <source>Partner's pension starts</source>
      <translation>Pensioen partner</translation>
    </message>
    <message>
      <source>At {age}</source>
      <translation>Op {age} jaar</translation>
    </message>
    <message>
      <source>Years still to live, in {year}</source>
      <translation>Resterende levensverwachting in {year}, in jaren</translation>
    </message>
    <message>
      <source>Men</source>
      <translation>Mannen</translation>
    </message>
    <message>
      <source>Women</source>
      <translation>Vrouwen</translation>
    </message>
    <message>
      <source>Chance of being alive, from age 65</source>
      <translation>Kans om in leven te zijn, vanaf 65 jaar</translation>
    </message>
    <message>
      <source>{age:age}</source>
      <translation>{age:age}</translation>
    </message>
    <message>
      <source>{age:age} and younger</source>
      <translation>{age:age} en jonger</translation>
    </message>
    <message>
      <source>{age:age} and older</source>
      <translation>{age:age} en ouder</translation>
    </message>
    <message>
      <source>the start</source>
      <translation>het begin</translation>
    </message>
    <message>
      <source>From age</source>
      <translation>Vanaf leeftijd</translation>
    </message>
    <message>
      <source>AOW, single</source>
      <translation>AOW, alleenstaand</translation>
    </message>
    <message>
      <source>AOW, with a partner</source>
      <translation>AOW, met partner</translation>
    </message>
    <message>
      <source>{name} (indicative)</source>
      <translation>{name} (indicatief)</translation>
    </message>
    <message>
      <source>in payment</source>
      <translation>al ingegaan</translation>
    </message>
    <message>
      <source>for life</source>
      <translation>levenslang</translation>
    </message>
    <message>
      <source>at once</source>
      <translation>direct</translation>
    </message>
    <message>
      <source>Provider</source>
      <translation>Uitvoerder</translation>
    </message>
    <message>
      <source>Death before retirement</source>
      <translation>Overlijden vóór pensioen</translation>
    </message>
    <message>
      <source>Death in retirement</source>
      <translation>Overlijden na pensioen</translation>
    </message>
    <message>
      <source>Starts at age</source>
      <translation>Ingangsleeftijd</translation>
    </message>
    <message>
      <source>Ends at age</source>
      <translation>Eindleeftijd</translation>
    </message>
    <message>
      <source>Downloaded on {day}.</source>
      <translation>Gedownload op {day}.</translation>
    </message>
    <message>
      <source>The download does not say when it was made.</source>
      <translation>In de download staat niet wanneer die is gemaakt.</translation>
    </message>
    <message>
      <source>To be reached</source>
      <translation>Te bereiken</translation>
    </message>
    <message>
      <source>Built up so far</source>
      <translation>Al opgebouwd</translation>
    </message>
    <message>
      <source>Pensions, gross a year</source>
      <translation>Pensioenen, bruto per jaar</translation>
    </message>
    <message>
      <source>Figures of</source>
      <translation>Stand per</translation>
    </message>
    <message>
      <source>For the partner, gross a year</source>
      <translation>Voor de partner, bruto per jaar</translation>
    </message>
    <message>
      <source>AOW as it was then; not taken over</source>
      <translation>AOW van toen; niet overgenomen</translation>
    </message>
    <message>
      <source>AOW, gross a year</source>
      <translation>AOW, bruto per jaar</translation>
    </message>
    <message>
      <source>The first {shown} of {count:whole} participants</source>
      <translation>De eerste {shown} van {count:whole} deelnemers</translation>
    </message>
    <message>
      <source>Row and name</source>
      <translation>Rij en naam</translation>
    </message>
    <message>
      <source>And {count:whole} more.</source>
      <translation>En nog {count:whole}.</translation>
    </message>
    <message>
      <source>Chance below bad weather without protection</source>
      <translation>Kans op minder dan “als het tegenzit” zonder bescherming</translation>
    </message>
    <message>
      <source>Select a lifecycle, a return guarantee or a solidary scheme: only those have a protection level.</source>
      <translation>Kies een flexibele of solidaire premieregeling, of een rendementsgarantie. Alleen die hebben een beschermingsniveau.</translation>
    </message>
    <message>
      <source>Best in bad weather: {level:share}</source>
      <translation>Beste als het tegenzit: {level:share}</translation>
    </message>
    <message>
      <source>Chosen: {level:share}</source>
      <translation>Gekozen: {level:share}</translation>
    </message>
    <message>
      <source>{name}: what each protection level gives</source>
      <translation>{name}: wat elk beschermingsniveau oplevert</translation>
    </message>
    <message>
      <source>Protection trades expected pension for certainty, but too low a level gives up both. Click in the chart to choose a level.</source>
      <translation>Met bescherming levert u verwacht pensioen in voor meer zekerheid. Bij een te laag niveau verliest u allebei. Klik in de grafiek om een niveau te kiezen.</translation>
    </message>
    <message>
      <source>Use the level that is best in bad weather: {level}</source>
      <translation>Gebruik het beste niveau als het tegenzit: {level}</translation>
    </message>
    <message>
      <source>{names}: with a protection level the expected amount often moves little. A change then shows mainly in bad and good weather.</source>
      <translation>{names}: met een beschermingsniveau verandert het verwachte bedrag vaak weinig. U merkt een verandering dan vooral als het tegenzit of meezit.</translation>
    </message>
    <message>
      <source>Turn protection off</source>
      <translation>Bescherming uitzetten</translation>
    </message>
    <message>
      <source>Use {level:share}</source>
      <translation>Gebruik {level:share}</translation>
    </message>
    <message>
      <source>Protection at {level:share} gives {bad} a month in bad weather. It is expected to give {expected}, and in good weather {good}.</source>
      <translation>Met bescherming op {level:share} krijgt u per maand {bad} als het tegenzit. Naar verwachting krijgt u {expected}, en als het meezit {good}.</translation>
    </message>
    <message>
      <source>The chance of less than {amount:monthly} a month goes from {before:percent} to {after:percent}.</source>
      <translation>De kans op minder dan {amount:monthly} per maand gaat van {before:percent} naar {after:percent}.</translation>
    </message>
    <message>
      <source>{outlook}, no protection</source>
      <translation>{outlook}, zonder bescherming</translation>
    </message>
    <message>
      <source>No protection</source>
      <translation>Geen bescherming</translation>
    </message>
    <message>
      <source>{level:share}</source>
      <translation>{level:share}</translation>
    </message>
    <message>
      <source>Chance below the level</source>
      <translation>Kans onder het niveau</translation>
    </message>
    <message>
      <source>{name}: replacement ratio by protection level</source>
      <translation>{name}: vervangingsratio per beschermingsniveau</translation>
    </message>
    <message>
      <source>The star marks the best outcome in bad weather.</source>
      <translation>De ster staat bij de beste uitkomst als het tegenzit.</translation>
    </message>
    <message>
      <source>Which level that is depends on the inflation that the rule counts on, here the economy's.</source>
      <translation>Welk niveau dat is, hangt af van de ingerekende inflatie: hier die van de economie.</translation>
    </message>
    <message>
      <source>Which level that is depends on the inflation that the rule counts on, here {rate}.</source>
      <translation>Welk niveau dat is, hangt af van de ingerekende inflatie: hier {rate}.</translation>
    </message>
    <message>
      <source>First pension a month, gross</source>
      <translation>Eerste uitkering per maand, bruto</translation>
    </message>
    <message>
      <source>Worked out as if you sign today</source>
      <translation>Berekend alsof u vandaag tekent</translation>
    </message>
    <message>
      <source>Decline a year</source>
      <translation>Vaste daling per jaar</translation>
    </message>
    <message>
      <source>Costs a year</source>
      <translation>Kosten per jaar</translation>
    </message>
    <message>
      <source>The worth is what all payments are worth today, as a share of the capital. The rest goes to costs and the provider's margin.</source>
      <translation>De waarde is wat alle uitkeringen vandaag waard zijn, als deel van het kapitaal. De rest gaat naar kosten en de marge van de aanbieder.</translation>
    </message>
    <message>
      <source>What the providers offer</source>
      <translation>De offertes naast elkaar</translation>
    </message>
    <message>
      <source>{text} (estimate)</source>
      <translation>{text} (geschat)</translation>
    </message>
    <message>
      <source>{name} {amount:monthly}</source>
      <translation>{name} {amount:monthly}</translation>
    </message>
    <message>
      <source>First pension, gross a month: {amounts}.</source>
      <translation>Eerste pensioen, bruto per maand: {amounts}.</translation>
    </message>
    <message>
      <source>What the last premiums buy comes on top.</source>
      <translation>Wat de laatste premies opleveren, komt daar nog bij.</translation>
    </message>
    <message>
      <source>The quotes were made for another age or other choices. We have converted them.</source>
      <translation>De offertes zijn gemaakt voor een andere leeftijd of andere keuzes. We hebben ze omgerekend.</translation>
    </message>
    <message>
      <source>Without a quote, the amounts are our estimate: {names}.</source>
      <translation>Zonder offerte zijn de bedragen onze schatting: {names}.</translation>
    </message>
    <message>
      <source>Use the amounts as typed, without converting</source>
      <translation>Gebruik de ingetypte bedragen, zonder omrekenen</translation>
    </message>
    <message>
      <source>The figures follow the URM method: 5th, 50th and 95th percentile, each scenario in its own prices. Pensioenweger is no certified URM engine, and no rights can be derived from them.</source>
      <translation>De cijfers volgen de URM-methode: 5e, 50e en 95e percentiel, elk scenario in zijn eigen prijzen. Pensioenweger is geen gecertificeerde URM-rekenmodule, en aan de cijfers zijn geen rechten te ontlenen.</translation>
    </message>
    <message>
      <source>These amounts are estimates. No rights can be derived from them.</source>
      <translation>Deze bedragen zijn schattingen. U kunt er geen rechten aan ontlenen.</translation>
    </message>
    <message>
      <source>Program</source>
      <translation>Programma</translation>
    </message>
    <message>
      <source>{year}, provisional</source>
      <translation>{year}, voorlopig</translation>
    </message>
    <message>
      <source>Provenance</source>
      <translation>Herkomst</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>Bron</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>Invoer</translation>
    </message>
    <message>
      <source>{share} from {age:age}</source>
      <translation>{share} vanaf {age:age}</translation>
    </message>
    <message>
      <source>{value} at {position}</source>
      <translation>{value} bij {position}</translation>
    </message>
    <message>
      <source>This case is out of date, and keeps its old figures.</source>
      <translation>Dit dossier is verouderd, en houdt zijn oude cijfers.</translation>
    </message>
    <message>
      <source>This case is out of date, and some figures may differ from an earlier report.</source>
      <translation>Dit dossier is verouderd. Sommige cijfers kunnen afwijken van een eerder rapport.</translation>
    </message>
    <message>
      <source>This calculation is a second opinion. It replaces neither your own choice nor the advice.</source>
      <translation>Deze berekening is een tweede mening. Ze vervangt uw eigen keuze en het advies niet.</translation>
    </message>
    <message>
      <source>There is no second opinion, because risk aversion and loss aversion have not been entered.</source>
      <translation>Er is geen tweede mening, want risicoaversie en verliesaversie zijn niet ingevuld.</translation>
    </message>
    <message>
      <source>The scores spread this gap over all years.</source>
      <translation>In de vergelijking is dat tekort over alle jaren verdeeld.</translation>
    </message>
    <message>
      <source>The scores are certainty equivalents, with risk aversion {risk} and loss aversion {loss}.</source>
      <translation>De scores zijn zekerheidsequivalenten, bij risicoaversie {risk} en verliesaversie {loss}.</translation>
    </message>
    <message>
      <source>No contract can be borne, so none is named as the best. The safest stands first.</source>
      <translation>Geen contract is te dragen, dus we noemen er geen als beste. Het veiligste staat bovenaan.</translation>
    </message>
    <message>
      <source>No contract is named as the best. First place depends on a yearly decline that we had to estimate. Ask the provider for it.</source>
      <translation>We noemen geen contract het beste. De eerste plaats hangt af van een vaste daling die we moesten schatten. Vraag die op bij de aanbieder.</translation>
    </message>
    <message>
      <source>These score about the same: {names}. {name} is the safest of them.</source>
      <translation>Deze scoren ongeveer gelijk: {names}. Daarvan is {name} het veiligst.</translation>
    </message>
    <message>
      <source>Of what you can bear, {name} scores best.</source>
      <translation>Van de contracten waarvan u het risico kunt dragen, past {name} het best.</translation>
    </message>
    <message>
      <source>{name} scores best.</source>
      <translation>{name} scoort het hoogst.</translation>
    </message>
    <message>
      <source>{name} gets money from others, which counts in its score.</source>
      <translation>{name} krijgt geld van anderen. Dat telt mee in de score.</translation>
    </message>
    <message>
      <source>Your AOW of {amount:monthly} gross stays in any case, so the calculation weighs a loss lightly.</source>
      <translation>Uw AOW van {amount:monthly} bruto houdt u altijd. Daarom telt een verlies in de berekening niet zwaar.</translation>
    </message>
    <message>
      <source>{gap}, about equal</source>
      <translation>{gap}, ongeveer gelijk</translation>
    </message>
    <message>
      <source>You would find this certain income for life as good as the contract. AOW and other pensions are included. An extra premium or a higher own contribution counts as that much less pension.</source>
      <translation>Dit zekere, levenslange inkomen zou u even goed vinden als het contract. AOW en andere pensioenen tellen mee. Betaalt u zelf meer, dan telt dat als minder pensioen.</translation>
    </message>
    <message>
      <source>{view}: as good as this certain amount a month, in today's euros</source>
      <translation>{view}: even goed als dit zekere bedrag per maand, in euro's van nu</translation>
    </message>
    <message>
      <source>Certain amount</source>
      <translation>Zeker bedrag</translation>
    </message>
    <message>
      <source>Against the first</source>
      <translation>Verschil met de eerste</translation>
    </message>
    <message>
      <source>Counted for own payments</source>
      <translation>Verrekend voor eigen inleg</translation>
    </message>
    <message>
      <source>employer {amount:monthly_change}</source>
      <translation>werkgever {amount:monthly_change}</translation>
    </message>
    <message>
      <source>buffer {amount:monthly_change}</source>
      <translation>buffer {amount:monthly_change}</translation>
    </message>
    <message>
      <source>worth {ratio:share} of its cost</source>
      <translation>{ratio:share} van de inleg waard</translation>
    </message>
    <message>
      <source>{name} ({money})</source>
      <translation>{name} ({money})</translation>
    </message>
    <message>
      <source>{name} gets money from others.</source>
      <translation>{name} krijgt geld van anderen.</translation>
    </message>
    <message>
      <source>The employer pays {amount:monthly} a month more premium than the least in this comparison.</source>
      <translation>De werkgever betaalt {amount:monthly} per maand meer premie dan bij het goedkoopste contract in deze vergelijking.</translation>
    </message>
    <message>
      <source>A buffer that is already there adds {amount:monthly} a month to the pension.</source>
      <translation>Een buffer die er al is, maakt het pensioen {amount:monthly} per maand hoger.</translation>
    </message>
    <message>
      <source>In all, its pensions are worth {ratio:share} of what is paid in: other members add {amount:euro}.</source>
      <translation>In totaal zijn de pensioenen {ratio:share} van de inleg waard: andere deelnemers leggen {amount:euro} bij.</translation>
    </message>
    <message>
      <source>In how many scenarios the contract on the left beats the one above</source>
      <translation>In hoeveel scenario's het contract links beter is dan dat erboven</translation>
    </message>
    <message>
      <source>Enter a salary, a pension capital or a pension built up.</source>
      <translation>Vul een salaris, een pensioenkapitaal of een opgebouwd pensioen in.</translation>
    </message>
    <message>
      <source>A month</source>
      <translation>Per maand</translation>
    </message>
    <message>
      <source>Replacement ratio: share of the salary above the franchise</source>
      <translation>Vervangingsratio: deel van het salaris boven de franchise</translation>
    </message>
    <message>
      <source>Buys after 20 years</source>
      <translation>Koopkracht na 20 jaar</translation>
    </message>
    <message>
      <source>Ratio</source>
      <translation>Ratio</translation>
    </message>
    <message>
      <source>Difference</source>
      <translation>Verschil</translation>
    </message>
    <message>
      <source>A hill is highest where outcomes are most common.</source>
      <translation>Een heuvel is het hoogst waar de meeste uitkomsten liggen.</translation>
    </message>
    <message>
      <source>The grey figures show the difference from {name}.</source>
      <translation>De grijze cijfers tonen het verschil met {name}.</translation>
    </message>
    <message>
      <source>The downside ratio is bad weather over expected, in the first month only: higher is more certain.</source>
      <translation>Hoe hoger het cijfer bij “Tegenzit / verwacht”, hoe zekerder het pensioen. Dit gaat alleen over de eerste maand.</translation>
    </message>
    <message>
      <source>Not possible on these terms. See the notice below.</source>
      <translation>Niet mogelijk op deze voorwaarden. Zie de melding onderaan.</translation>
    </message>
    <message>
      <source>With {name} you can expect {amount}.</source>
      <translation>Met {name} krijgt u naar verwachting {amount}.</translation>
    </message>
    <message>
      <source>In bad weather you get {difference}.</source>
      <translation>Zit het tegen, dan {difference}.</translation>
    </message>
    <message>
      <source>Twenty years later you can expect {expected}, and in bad weather {bad}.</source>
      <translation>Twintig jaar later krijgt u naar verwachting {expected}, en als het tegenzit {bad}.</translation>
    </message>
    <message>
      <source>In good weather you get {difference}.</source>
      <translation>Zit het mee, dan {difference}.</translation>
    </message>
    <message>
      <source>These two invest differently, and that affects the amounts.</source>
      <translation>Deze twee beleggen verschillend. Dat ziet u terug in de bedragen.</translation>
    </message>
    <message>
      <source>With {name} you can expect {amount:monthly} a month more than with {base}.</source>
      <translation>Met {name} krijgt u naar verwachting {amount:monthly} per maand meer dan met {base}.</translation>
    </message>
    <message>
      <source>With {name} you can expect {amount:monthly} a month less than with {base}.</source>
      <translation>Met {name} krijgt u naar verwachting {amount:monthly} per maand minder dan met {base}.</translation>
    </message>
    <message>
      <source>With {name} you can expect as much as with {base}.</source>
      <translation>Met {name} krijgt u naar verwachting evenveel als met {base}.</translation>
    </message>
    <message>
      <source>That is the earliest date that is almost surely enough.</source>
      <translation>Dat is de vroegste datum waarop u bijna zeker genoeg hebt.</translation>
    </message>
    <message>
      <source>That is the earliest date that is probably enough.</source>
      <translation>Dat is de vroegste datum waarop u waarschijnlijk genoeg hebt.</translation>
    </message>
    <message>
      <source>It counts on an RVU that starts later; ask if that is still offered.</source>
      <translation>Hierbij telt een RVU mee die pas later begint. Vraag of u die dan nog krijgt.</translation>
    </message>
    <message>
      <source>You stop at age {age:age}, with {name}.</source>
      <translation>U stopt met {age:age}. We rekenen met {name}.</translation>
    </message>
    <message>
      <source>Enter what you need a month, to see whether that is enough.</source>
      <translation>Vul in wat u per maand nodig hebt. Dan ziet u of dat genoeg is.</translation>
    </message>
    <message>
      <source>Yes, the income is enough.</source>
      <translation>Ja, het inkomen is genoeg.</translation>
    </message>
    <message>
      <source>The income is probably enough.</source>
      <translation>Het inkomen is waarschijnlijk genoeg.</translation>
    </message>
    <message>
      <source>No, you cannot count on having enough.</source>
      <translation>Nee, u kunt er niet op rekenen dat u genoeg hebt.</translation>
    </message>
    <message>
      <source>No, stopping at {age:age} is too uncertain.</source>
      <translation>Nee, stoppen met {age:age} is te onzeker.</translation>
    </message>
    <message>
      <source>Yes, you can stop at {age:age}.</source>
      <translation>Ja, u kunt stoppen met {age:age}.</translation>
    </message>
    <message>
      <source>You can probably stop at {age:age}.</source>
      <translation>U kunt waarschijnlijk stoppen met {age:age}.</translation>
    </message>
    <message>
      <source>No, you cannot count on stopping at {age:age}.</source>
      <translation>Nee, u kunt er niet op rekenen dat u met {age:age} kunt stoppen.</translation>
    </message>
    <message>
      <source>You may have a right to as much as {amount:monthly} a month, which is not counted here.</source>
      <translation>U hebt misschien recht op maximaal {amount:monthly} per maand. Dat telt hier niet mee.</translation>
    </message>
    <message>
      <source>If you rent, enter the rent too.</source>
      <translation>Huurt u? Vul dan ook de huur in.</translation>
    </message>
    <message>
      <source>Count the allowances</source>
      <translation>Toeslagen meetellen</translation>
    </message>
    <message>
      <source>Start the other pensions on that date too</source>
      <translation>Laat ook de andere pensioenen op die datum ingaan</translation>
    </message>
    <message>
      <source>Working longer is not enough by itself to be almost sure.</source>
      <translation>Alleen langer doorwerken geeft niet genoeg zekerheid.</translation>
    </message>
    <message>
      <source>Otherwise it is {age:age}.</source>
      <translation>Anders is het {age:age}.</translation>
    </message>
    <message>
      <source>Stop at {age:age}</source>
      <translation>Stoppen met {age:age}</translation>
    </message>
    <message>
      <source>Partner stops at {age:age}</source>
      <translation>Partner stopt met {age:age}</translation>
    </message>
    <message>
      <source>On {day}. {text}</source>
      <translation>Op {day}. {text}</translation>
    </message>
    <message>
      <source>You stop on {day}. {text}</source>
      <translation>U stopt op {day}. {text}</translation>
    </message>
    <message>
      <source>Note: if you die first, your partner may not have enough.</source>
      <translation>Let op: overlijdt u als eerste, dan heeft uw partner misschien niet genoeg.</translation>
    </message>
    <message>
      <source>Note: if your partner dies first, you may not have enough.</source>
      <translation>Let op: overlijdt uw partner als eerste, dan hebt u misschien niet genoeg.</translation>
    </message>
    <message>
      <source>See what is left for the survivor, under Partner.</source>
      <translation>Kijk bij Partner wat er voor de nabestaande overblijft.</translation>
    </message>
    <message>
      <source>The chance of having enough is then {chance}.</source>
      <translation>De kans dat u genoeg hebt, is dan {chance}.</translation>
    </message>
    <message>
      <source>At {age:age} you get {amount} a month.</source>
      <translation>Met {age:age} krijgt u per maand {amount}.</translation>
    </message>
    <message>
      <source>Lowest until {end}</source>
      <translation>Laagste tot {end}</translation>
    </message>
    <message>
      <source>The star marks the chosen date. The others have the same choices, and spend savings no faster.</source>
      <translation>De ster staat bij de gekozen datum. Bij de andere datums gelden dezelfde keuzes, en gaat het spaargeld niet sneller op.</translation>
    </message>
    <message>
      <source>Savings left</source>
      <translation>Spaargeld over</translation>
    </message>
    <message>
      <source>The star marks the chosen date. The others have the same choices. Savings fill what is short.</source>
      <translation>De ster staat bij de gekozen datum. Bij de andere datums gelden dezelfde keuzes. Spaargeld vult een tekort aan.</translation>
    </message>
    <message>
      <source>A date before {day} has no lump sum.</source>
      <translation>Bij een datum vóór {day} is er geen bedrag ineens.</translation>
    </message>
    <message>
      <source>The possible dates: expected net income a month, in today's euros</source>
      <translation>De mogelijke datums: verwacht netto inkomen per maand, in euro's van nu</translation>
    </message>
    <message>
      <source>Stop at</source>
      <translation>Stoppen met</translation>
    </message>
    <message>
      <source>Look at this again within five years, or sooner if your life changes.</source>
      <translation>Bekijk dit binnen vijf jaar opnieuw, of eerder als uw leven verandert.</translation>
    </message>
    <message>
      <source>not asked</source>
      <translation>niet gevraagd</translation>
    </message>
    <message>
      <source>The five things that the law asks</source>
      <translation>De vijf onderwerpen uit de wet</translation>
    </message>
    <message>
      <source>Answer</source>
      <translation>Antwoord</translation>
    </message>
    <message>
      <source>What else the client said</source>
      <translation>Wat de klant verder vertelde</translation>
    </message>
    <message>
      <source>A contract that has been removed</source>
      <translation>Een verwijderd contract</translation>
    </message>
    <message>
      <source>Chosen</source>
      <translation>Gekozen</translation>
    </message>
    <message>
      <source>The client chose from these amounts on {day}.</source>
      <translation>De klant koos op {day} uit deze bedragen.</translation>
    </message>
    <message>
      <source>No advice has been recorded.</source>
      <translation>Er is geen advies vastgelegd.</translation>
    </message>
    <message>
      <source>The advisor advises {name}.</source>
      <translation>De adviseur raadt {name} aan.</translation>
    </message>
    <message>
      <source>This was recorded on {day}.</source>
      <translation>Dit is vastgelegd op {day}.</translation>
    </message>
    <message>
      <source>{name} follows from what the client can bear and chose.</source>
      <translation>{name} volgt uit wat de klant kan dragen en koos.</translation>
    </message>
    <message>
      <source>The advice</source>
      <translation>Het advies</translation>
    </message>
    <message>
      <source>Reasons</source>
      <translation>Redenen</translation>
    </message>
    <message>
      <source>Points to note</source>
      <translation>Aandachtspunten</translation>
    </message>
    <message>
      <source>Capital and premiums</source>
      <translation>Kapitaal en premies</translation>
    </message>
    <message>
      <source>Value for money</source>
      <translation>Waar voor uw geld</translation>
    </message>
    <message>
      <source>Standard error</source>
      <translation>Standaardfout</translation>
    </message>
    <message>
      <source>Without costs an individual contract gives 100%; what is missing goes to costs. A fund can give more or less, because other members pay or receive the difference.</source>
      <translation>Zonder kosten geeft een individueel contract 100%; wat ontbreekt gaat naar kosten. Een fonds kan meer of minder geven, omdat andere deelnemers het verschil betalen of ontvangen.</translation>
    </message>
    <message>
      <source>These values count on the model's own inflation, not on the expected one.</source>
      <translation>Deze waarden rekenen met de eigen inflatie van het model, niet met de verwachte.</translation>
    </message>
    <message>
      <source>Today's market value of what goes in and what comes out</source>
      <translation>De huidige marktwaarde van wat erin gaat en wat eruit komt</translation>
    </message>
    <message>
      <source>One standard error: about how much a figure moves with another seed.</source>
      <translation>Eén standaardfout: ongeveer zoveel verschuift een cijfer met een andere startwaarde.</translation>
    </message>
    <message>
      <source>Sampling error of the amounts</source>
      <translation>Steekproeffout van de bedragen</translation>
    </message>
    <message>
      <source>Sampling error of the ratios</source>
      <translation>Steekproeffout van de ratio's</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>Vergelijking</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Gemiddeld</translation>
    </message>
    <message>
      <source>A few very good scenarios pull the mean above the expected figure.</source>
      <translation>Enkele zeer goede scenario's trekken het gemiddelde boven het verwachte cijfer.</translation>
    </message>
    <message>
      <source>Pessimistic over expected. Higher is more certain.</source>
      <translation>Het bedrag als het tegenzit, gedeeld door het verwachte. Hoe hoger, hoe zekerder.</translation>
    </message>
    <message>
      <source>Chance of reaching the ambition of {ratio:share}</source>
      <translation>Kans om de ambitie van {ratio:share} te halen</translation>
    </message>
    <message>
      <source>Chance of ending below the protection level</source>
      <translation>Kans om onder het beschermingsniveau uit te komen</translation>
    </message>
    <message>
      <source>The level is no guarantee.</source>
      <translation>Het niveau is geen garantie.</translation>
    </message>
    <message>
      <source>Without protection that chance is 5%.</source>
      <translation>Zonder bescherming is die kans 5%.</translation>
    </message>
    <message>
      <source>Paid and received in this scheme: gross, in today's euros</source>
      <translation>Betaald en ontvangen in deze regeling: bruto, in euro's van nu</translation>
    </message>
    <message>
      <source>As a share of the pension base.</source>
      <translation>Als deel van de pensioengrondslag.</translation>
    </message>
    <message>
      <source>Premium, on average</source>
      <translation>Premie, gemiddeld</translation>
    </message>
    <message>
      <source>The mean over the scenarios, before costs.</source>
      <translation>Het gemiddelde over de scenario's, vóór kosten.</translation>
    </message>
    <message>
      <source>Premiums until retirement, in all</source>
      <translation>Premies tot de pensioendatum, in totaal</translation>
    </message>
    <message>
      <source>In a fund, the value of the rights.</source>
      <translation>In een fonds de waarde van de aanspraken.</translation>
    </message>
    <message>
      <source>Capital at retirement, expected</source>
      <translation>Verwacht kapitaal op de pensioendatum</translation>
    </message>
    <message>
      <source>Through age 100, weighted by the chance of being alive.</source>
      <translation>Tot en met 100 jaar, gewogen met de kans om in leven te zijn.</translation>
    </message>
    <message>
      <source>Pensions received in all, expected</source>
      <translation>Ontvangen pensioen in totaal, verwacht</translation>
    </message>
    <message>
      <source>Chance of a fall in a given year</source>
      <translation>Kans op een daling in een willekeurig jaar</translation>
    </message>
    <message>
      <source>A fall in euros, against the year before.</source>
      <translation>Een daling in euro's, ten opzichte van het jaar ervoor.</translation>
    </message>
    <message>
      <source>Size of such a fall, on average</source>
      <translation>Grootte van zo'n daling, gemiddeld</translation>
    </message>
    <message>
      <source>Chance of at least one fall</source>
      <translation>Kans op minstens één daling</translation>
    </message>
    <message>
      <source>Through age 100.</source>
      <translation>Tot en met 100 jaar.</translation>
    </message>
    <message>
      <source>How far the pessimistic pension lies below the expected one, over the whole retirement.</source>
      <translation>Hoeveel lager dan verwacht het pensioen is als het tegenzit, over alle pensioenjaren.</translation>
    </message>
    <message>
      <source>Lower in bad weather (legal risk measure)</source>
      <translation>Lager als het tegenzit (wettelijke risicomaat)</translation>
    </message>
    <message>
      <source>Your partner's own work and pensions are unknown, and left out.</source>
      <translation>We weten niet wat uw partner aan loon en pensioen heeft. Dat telt dus niet mee.</translation>
    </message>
    <message>
      <source>If you die on {day}, your partner has enough.</source>
      <translation>Als u op {day} overlijdt, heeft uw partner genoeg.</translation>
    </message>
    <message>
      <source>If you die on {day}, your partner probably has enough.</source>
      <translation>Als u op {day} overlijdt, heeft uw partner waarschijnlijk genoeg.</translation>
    </message>
    <message>
      <source>If you die on {day}, your partner cannot count on having enough.</source>
      <translation>Als u op {day} overlijdt, kan uw partner niet op genoeg inkomen rekenen.</translation>
    </message>
    <message>
      <source>If you die on {day}, your partner has {net:monthly} net a month.</source>
      <translation>Als u op {day} overlijdt, heeft uw partner {net:monthly} netto per maand.</translation>
    </message>
    <message>
      <source>If your partner dies on {day}, you have enough.</source>
      <translation>Als uw partner op {day} overlijdt, hebt u genoeg.</translation>
    </message>
    <message>
      <source>If your partner dies on {day}, you probably have enough.</source>
      <translation>Als uw partner op {day} overlijdt, hebt u waarschijnlijk genoeg.</translation>
    </message>
    <message>
      <source>If your partner dies on {day}, you cannot count on having enough.</source>
      <translation>Als uw partner op {day} overlijdt, kunt u niet op genoeg inkomen rekenen.</translation>
    </message>
    <message>
      <source>If your partner dies on {day}, you have {net:monthly} net a month.</source>
      <translation>Als uw partner op {day} overlijdt, hebt u {net:monthly} netto per maand.</translation>
    </message>
    <message>
      <source>The partner's pensions come to {amount:monthly} gross a month.</source>
      <translation>Alle partnerpensioenen samen zijn {amount:monthly} bruto per maand.</translation>
    </message>
    <message>
      <source>There is no partner's pension then.</source>
      <translation>Er is dan geen partnerpensioen.</translation>
    </message>
    <message>
      <source>A lijfrente or Anw gives {amount:monthly} gross a month.</source>
      <translation>Een lijfrente of Anw geeft {amount:monthly} bruto per maand.</translation>
    </message>
    <message>
      <source>In {year}, the first whole year after the death, all income is {net:monthly} net; in bad weather {bad:monthly}.</source>
      <translation>{year} is het eerste volle jaar na het overlijden. Het totale inkomen is dan {net:monthly} netto. Als het tegenzit is dat {bad:monthly}.</translation>
    </message>
    <message>
      <source>The survivor then needs {needs:monthly}.</source>
      <translation>De nabestaande heeft dan {needs:monthly} nodig.</translation>
    </message>
    <message>
      <source>With AOW the income is {net:monthly}.</source>
      <translation>Met AOW is het inkomen {net:monthly}.</translation>
    </message>
    <message>
      <source>Partner's pension, gross</source>
      <translation>Partnerpensioen, bruto</translation>
    </message>
    <message>
      <source>First year, net</source>
      <translation>Eerste jaar, netto</translation>
    </message>
    <message>
      <source>Lowest, net</source>
      <translation>Laagste, netto</translation>
    </message>
    <message>
      <source>With AOW, net</source>
      <translation>Met AOW, netto</translation>
    </message>
    <message>
      <source>Short from</source>
      <translation>Tekort vanaf</translation>
    </message>
    <message>
      <source>The net amounts are expected ones, of all income, before any savings are spent.</source>
      <translation>De nettobedragen zijn het verwachte totale inkomen, zonder opname van spaargeld.</translation>
    </message>
    <message>
      <source>{name}: the survivor's income a month, in today's euros</source>
      <translation>{name}: het inkomen van de nabestaande per maand, in euro's van nu</translation>
    </message>
    <message>
      <source>Today</source>
      <translation>Vandaag</translation>
    </message>
    <message>
      <source>Just retired ({year})</source>
      <translation>Kort na de pensioendatum ({year})</translation>
    </message>
    <message>
      <source>After work, before the pension ({year})</source>
      <translation>Na het werk, vóór het pensioen ({year})</translation>
    </message>
    <message>
      <source>In the case</source>
      <translation>In het dossier</translation>
    </message>
    <message>
      <source>All other inputs stay as they are. Click in the chart to take a value over into the case.</source>
      <translation>Alle andere invoer blijft gelijk. Klik in de grafiek om een waarde over te nemen in het dossier.</translation>
    </message>
    <message>
      <source>This input does not change this measure of {name}. Try another measure or input.</source>
      <translation>Deze invoer verandert deze maatstaf van {name} niet. Probeer een andere maatstaf of invoer.</translation>
    </message>
    <message>
      <source>At {value}: {text}</source>
      <translation>Bij {value}: {text}</translation>
    </message>
    <message>
      <source>{text} This warning also holds at {values}.</source>
      <translation>{text} Deze waarschuwing geldt ook bij {values}.</translation>
    </message>
    <message>
      <source>{view}: the first month, in today's euros</source>
      <translation>{view}: de eerste maand, in euro's van nu</translation>
    </message>
    <message>
      <source>{view}: a month once pension and AOW have started, in today's euros</source>
      <translation>{view}: per maand zodra pensioen en AOW zijn ingegaan, in euro's van nu</translation>
    </message>
    <message>
      <source>Left out: {values}. {reason}</source>
      <translation>Weggelaten: {values}. {reason}</translation>
    </message>
    <message>
      <source>Another premium</source>
      <translation>Andere premie</translation>
    </message>
    <message>
      <source>Converting what was built up</source>
      <translation>Invaren van wat is opgebouwd</translation>
    </message>
    <message>
      <source>Investing and sharing risk</source>
      <translation>Beleggen en risico delen</translation>
    </message>
    <message>
      <source>Compensation</source>
      <translation>Compensatie</translation>
    </message>
    <message>
      <source>The premium, which the old fund spent mostly on older members</source>
      <translation>De premie, die in het oude fonds vooral naar ouderen ging</translation>
    </message>
    <message>
      <source>Following the investments, instead of the fund's indexation</source>
      <translation>Meebewegen met de beleggingen, in plaats van verhogingen door het fonds</translation>
    </message>
    <message>
      <source>This needs two contracts: the old scheme and the new one. Add them under Contracts.</source>
      <translation>Hiervoor zijn twee contracten nodig: de oude en de nieuwe regeling. Voeg ze toe onder Contracten.</translation>
    </message>
    <message>
      <source>This capital is an estimate. The fund's letter decides.</source>
      <translation>Dit kapitaal is een schatting. Het definitieve bedrag hoort u van uw fonds.</translation>
    </message>
    <message>
      <source>Both schemes count on your leaving at age {age:age}. Premiums and compensation end then.</source>
      <translation>In beide regelingen gaat u uit dienst als u {age:age} bent. Dan stoppen de premie en de compensatie.</translation>
    </message>
    <message>
      <source>{name} is hidden. Tick it under Contracts, or choose another scheme.</source>
      <translation>{name} is verborgen. Vink het aan bij Contracten, of kies een andere regeling.</translation>
    </message>
    <message>
      <source>{name} is not possible on these terms.</source>
      <translation>{name} is op deze voorwaarden niet mogelijk.</translation>
    </message>
    <message>
      <source>This scheme, gross: a month on average over your retirement, in today's euros</source>
      <translation>Pensioen via uw werk, vóór belasting: gemiddeld per maand over uw pensioenjaren, in euro's van nu</translation>
    </message>
    <message>
      <source>At the move your pension goes from {old:monthly} to about {new:monthly} gross a month.</source>
      <translation>Bij de overgang gaat uw pensioen van {old:monthly} naar ongeveer {new:monthly} bruto per maand.</translation>
    </message>
    <message>
      <source>In the new scheme you can expect {amount} a month, averaged over your retirement.</source>
      <translation>In de nieuwe regeling krijgt u per maand naar verwachting {amount}, gemiddeld over uw pensioenjaren.</translation>
    </message>
    <message>
      <source>In bad weather you get {amount:monthly} in both.</source>
      <translation>Zit het tegen, dan krijgt u in beide regelingen {amount:monthly}.</translation>
    </message>
    <message>
      <source>In bad weather you get {new:monthly}, against {old:monthly} in the old scheme.</source>
      <translation>Zit het tegen, dan krijgt u {new:monthly}. In de oude regeling is dat {old:monthly}.</translation>
    </message>
    <message>
      <source>That gain comes from taking more risk. What the pension is worth today falls by {lost:euro}.</source>
      <translation>Dat hogere bedrag komt door meer risico. De waarde van uw pensioen daalt met {lost:euro}.</translation>
    </message>
    <message>
      <source>What the pension is worth today falls by {lost:euro}.</source>
      <translation>De waarde van uw pensioen daalt met {lost:euro}.</translation>
    </message>
    <message>
      <source>What the pension is worth today rises by {amount:euro}.</source>
      <translation>De waarde van uw pensioen stijgt met {amount:euro}.</translation>
    </message>
    <message>
      <source>What the pension is worth today stays about the same.</source>
      <translation>De waarde van uw pensioen blijft ongeveer gelijk.</translation>
    </message>
    <message>
      <source>You pay {amount} a month yourself, gross.</source>
      <translation>Zelf betaalt u per maand {amount}, vóór belasting.</translation>
    </message>
    <message>
      <source>On average over your retirement</source>
      <translation>Gemiddeld over uw pensioenjaren</translation>
    </message>
    <message>
      <source>Until you retire</source>
      <translation>Tot uw pensioen</translation>
    </message>
    <message>
      <source>Until you leave</source>
      <translation>Tot u uit dienst gaat</translation>
    </message>
    <message>
      <source>Own contribution now</source>
      <translation>Eigen bijdrage nu</translation>
    </message>
    <message>
      <source>This scheme, gross: a month in today's euros</source>
      <translation>Pensioen via uw werk, vóór belasting: per maand in euro's van nu</translation>
    </message>
    <message>
      <source>No partner's pension has been entered, for either scheme.</source>
      <translation>Voor geen van beide regelingen is een partnerpensioen ingevuld.</translation>
    </message>
    <message>
      <source>If you die this year</source>
      <translation>Als u dit jaar overlijdt</translation>
    </message>
    <message>
      <source>After that it moves as your own pension would have.</source>
      <translation>Daarna beweegt het mee zoals uw eigen pensioen zou doen.</translation>
    </message>
    <message>
      <source>If you die today</source>
      <translation>Als u vandaag overlijdt</translation>
    </message>
    <message>
      <source>If you die just after retiring: expected</source>
      <translation>Als u kort na uw pensioendatum overlijdt: verwacht</translation>
    </message>
    <message>
      <source>If you die just after retiring: bad weather</source>
      <translation>Als u kort na uw pensioendatum overlijdt: als het tegenzit</translation>
    </message>
    <message>
      <source>Before retirement, part of this is an insurance. That part ends when you leave your employer.</source>
      <translation>Vóór uw pensioendatum is dit deels een verzekering. Dat deel stopt als u uit dienst gaat.</translation>
    </message>
    <message>
      <source>The partner's pension that you have built up stays, and is included.</source>
      <translation>Het partnerpensioen dat u al hebt opgebouwd, blijft en is meegeteld.</translation>
    </message>
    <message>
      <source>No cover has been entered for the new scheme.</source>
      <translation>Voor de nieuwe regeling is geen dekking ingevuld.</translation>
    </message>
    <message>
      <source>Your partner's pension, gross: a month in today's euros</source>
      <translation>Het pensioen van uw partner, bruto: per maand in euro's van nu</translation>
    </message>
    <message>
      <source>The pension that you have built up becomes a capital of {capital:euro}.</source>
      <translation>Uw opgebouwde pensioen wordt een kapitaal van {capital:euro}.</translation>
    </message>
    <message>
      <source>The pension built up is not converted, and is taken to stay level in euros.</source>
      <translation>Het opgebouwde pensioen wordt niet ingevaren, en blijft hier gelijk in euro's.</translation>
    </message>
    <message>
      <source>Why the expected amount differs, a month</source>
      <translation>Waarom het verwachte bedrag verschilt, per maand</translation>
    </message>
    <message>
      <source>Together</source>
      <translation>Samen</translation>
    </message>
    <message>
      <source>{effect:change} ± {error:percent}</source>
      <translation>{effect:change} ± {error:percent}</translation>
    </message>
    <message>
      <source>Market value of the pension</source>
      <translation>Marktwaarde van het pensioen</translation>
    </message>
    <message>
      <source>What a market would pay for it today.</source>
      <translation>Wat de markt er nu voor zou betalen.</translation>
    </message>
    <message>
      <source>Each effect is a share of the old pension's market value.</source>
      <translation>Elk effect is een deel van de marktwaarde van het oude pensioen.</translation>
    </message>
    <message>
      <source>What all future premiums are worth today.</source>
      <translation>Wat alle toekomstige premies nu waard zijn.</translation>
    </message>
    <message>
      <source>Premium value (bruto profijt)</source>
      <translation>Premiewaarde (bruto profijt)</translation>
    </message>
    <message>
      <source>The law measures a move between two individual pots by the premium value.</source>
      <translation>Bij een overgang tussen twee eigen potten kijkt de wet naar de waarde van de premies.</translation>
    </message>
    <message>
      <source>Market value of the premiums</source>
      <translation>Marktwaarde van de premies</translation>
    </message>
    <message>
      <source>The employer's and your own.</source>
      <translation>Die van de werkgever en van uzelf.</translation>
    </message>
    <message>
      <source>Pension less premiums (netto profijt)</source>
      <translation>Pensioen min premies (netto profijt)</translation>
    </message>
    <message>
      <source>The figure after ± is one standard error.</source>
      <translation>Het getal na ± is één standaardfout.</translation>
    </message>
    <message>
      <source>The law measures this move by the last row. A lower premium does not show in it.</source>
      <translation>Bij deze overgang kijkt de wet naar de laatste regel. Een lagere premie is daarin niet te zien.</translation>
    </message>
    <message>
      <source>What it is worth today</source>
      <translation>Wat het nu waard is</translation>
    </message>
    <message>
      <source>Effect</source>
      <translation>Effect</translation>
    </message>
    <message>
      <source>Kind of scheme</source>
      <translation>Soort regeling</translation>
    </message>
    <message>
      <source>Rises with prices</source>
      <translation>Stijgt mee met de prijzen</translation>
    </message>
    <message>
      <source>Is cut</source>
      <translation>Wordt verlaagd</translation>
    </message>
    <message>
      <source>Share in equity at retirement</source>
      <translation>Deel in aandelen bij pensioen</translation>
    </message>
    <message>
      <source>The premium moves</source>
      <translation>De premie kan veranderen</translation>
    </message>
    <message>
      <source>Of which own contribution</source>
      <translation>Waarvan eigen bijdrage</translation>
    </message>
    <message>
      <source>Franchise a year</source>
      <translation>Franchise per jaar</translation>
    </message>
    <message>
      <source>Cover before retirement</source>
      <translation>Dekking vóór pensioendatum</translation>
    </message>
    <message>
      <source>Premiums end at age</source>
      <translation>De premie stopt op leeftijd</translation>
    </message>
    <message>
      <source>Pension built up</source>
      <translation>Opgebouwd pensioen</translation>
    </message>
    <message>
      <source>Partner's pension already insured</source>
      <translation>Al verzekerd partnerpensioen</translation>
    </message>
    <message>
      <source>Premiums are a share of the salary above the franchise.</source>
      <translation>Premies zijn een deel van het salaris boven de franchise.</translation>
    </message>
    <message>
      <source>The terms that we have assumed</source>
      <translation>Waarmee we hebben gerekend</translation>
    </message>
    <message>
      <source>by age: now {now:percent}, in the end {last:percent}</source>
      <translation>per leeftijd: nu {now:percent}, aan het eind {last:percent}</translation>
    </message>
    <message>
      <source>becomes a capital</source>
      <translation>wordt een kapitaal</translation>
    </message>
    <message>
      <source>{amount:euro} a year</source>
      <translation>{amount:euro} per jaar</translation>
    </message>
    <message>
      <source>{rate} of the pension base as salary through {day}</source>
      <translation>{rate} van de pensioengrondslag als loon, tot en met {day}</translation>
    </message>
    <message>
      <source>{rate} extra premium through {day}</source>
      <translation>{rate} extra premie tot en met {day}</translation>
    </message>
    <message>
      <source>− {points} {what}</source>
      <translation>− {points} {what}</translation>
    </message>
    <message>
      <source>= {left} to share out</source>
      <translation>= {left} te verdelen</translation>
    </message>
    <message>
      <source>− {points} reserve ({share} of the rest)</source>
      <translation>− {points} reserve ({share} van de rest)</translation>
    </message>
    <message>
      <source>own funds</source>
      <translation>eigen vermogen</translation>
    </message>
    <message>
      <source>reserve</source>
      <translation>reserve</translation>
    </message>
    <message>
      <source>compensation</source>
      <translation>compensatie</translation>
    </message>
    <message>
      <source>Funding ratio of the old fund</source>
      <translation>Dekkingsgraad van het oude fonds</translation>
    </message>
    <message>
      <source>Kept for {what}</source>
      <translation>Ingehouden voor {what}</translation>
    </message>
    <message>
      <source>Shared out</source>
      <translation>Te verdelen</translation>
    </message>
    <message>
      <source>Value of your pension built up</source>
      <translation>Waarde van uw opgebouwde pensioen</translation>
    </message>
    <message>
      <source>Value of your pension built up, with the partner's pension</source>
      <translation>Waarde van uw opgebouwde pensioen, met het partnerpensioen</translation>
    </message>
    <message>
      <source>Your part of the surplus or shortfall</source>
      <translation>Uw deel van het overschot of tekort</translation>
    </message>
    <message>
      <source>Your capital, estimated</source>
      <translation>Uw kapitaal, geschat</translation>
    </message>
    <message>
      <source>The reserve is {share:percent} of what is left after own funds.</source>
      <translation>De reserve is {share:percent} van wat er na het eigen vermogen over is.</translation>
    </message>
    <message>
      <source>A surplus or shortfall is spread over {years} years. So older members get a smaller part than younger ones.</source>
      <translation>Een overschot of tekort wordt over {years} jaar gespreid. Ouderen krijgen daardoor een kleiner deel dan jongeren.</translation>
    </message>
    <message>
      <source>Your part is not all gain: the old fund would have used it to raise pensions too.</source>
      <translation>Uw deel is niet allemaal winst. Het oude fonds zou met dat geld ook de pensioenen hebben verhoogd.</translation>
    </message>
    <message>
      <source>The partner's pension for a death before retirement is kept apart. The fund's letter may count it in, and then shows more.</source>
      <translation>Het partnerpensioen bij overlijden vóór de pensioendatum blijft apart. Telt het fonds dat wel mee? Dan staat in de brief een hoger bedrag.</translation>
    </message>
    <message>
      <source>The costs of investing are paid from this capital too.</source>
      <translation>Uit dit kapitaal worden ook de kosten van het beleggen betaald.</translation>
    </message>
    <message>
      <source>From pension to capital</source>
      <translation>Van pensioen naar kapitaal</translation>
    </message>
    <message>
      <source>Each line changes one thing.</source>
      <translation>Elke regel verandert één ding.</translation>
    </message>
    <message>
      <source>A bridge stands in for AOW, so these are totals with AOW.</source>
      <translation>Een overbrugging vervangt de AOW. Dit zijn daarom totalen met AOW.</translation>
    </message>
    <message>
      <source>These choices are only possible if this pension has not started yet.</source>
      <translation>Deze keuzes kunnen alleen als dit pensioen nog niet is ingegaan.</translation>
    </message>
    <message>
      <source>{view}: what a choice does to the expected amount a month, in today's euros</source>
      <translation>{view}: wat een keuze doet met het verwachte bedrag per maand, in euro's van nu</translation>
    </message>
    <message>
      <source>Each shock is put into all the same scenarios.</source>
      <translation>Elke tegenvaller is apart doorgerekend.</translation>
    </message>
    <message>
      <source>It strikes in the coming year. Once it has started, a fixed pension feels only inflation.</source>
      <translation>De tegenvaller komt in het komende jaar. Een vaste uitkering die is ingegaan, heeft alleen nog last van hogere prijzen.</translation>
    </message>
    <message>
      <source>{view}: what a shock does to the expected amount a month, in today's euros</source>
      <translation>{view}: wat een tegenvaller doet met het verwachte bedrag per maand, in euro's van nu</translation>
    </message>
    <message>
      <source>Trying shocks</source>
      <translation>Tegenvallers doorrekenen</translation>
    </message>
    <message>
      <source>In the first month, at age {age:age}</source>
      <translation>In de eerste maand, met {age:age}</translation>
    </message>
    <message>
      <source>In the first month of this pension, whenever it starts</source>
      <translation>In de eerste maand van dit pensioen, wanneer het ook ingaat</translation>
    </message>
    <message>
      <source>Lifetime average</source>
      <translation>Gemiddeld over uw pensioenjaren</translation>
    </message>
    <message>
      <source>The first month shares the tax of the year in which you stop, so it can move differently.</source>
      <translation>Voor de eerste maand geldt de belasting van het jaar waarin u stopt. Het effect kan daar dus anders zijn.</translation>
    </message>
    <message>
      <source>Savings are left out here.</source>
      <translation>Spaargeld telt hier niet mee.</translation>
    </message>
    <message>
      <source>in years</source>
      <translation>in jaren</translation>
    </message>
    <message>
      <source>as years to retirement</source>
      <translation>als jaren tot pensioen</translation>
    </message>
    <message>
      <source>as months to retirement</source>
      <translation>als maanden tot pensioen</translation>
    </message>
    <message>
      <source>as years after retirement; minus is before</source>
      <translation>als jaren na pensioen; min is ervoor</translation>
    </message>
    <message>
      <source>as months after retirement; minus is before</source>
      <translation>als maanden na pensioen; min is ervoor</translation>
    </message>
    <message>
      <source>From</source>
      <translation>Van</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Tot</translation>
    </message>
    <message>
      <source>Name of the profile</source>
      <translation>Naam van het profiel</translation>
    </message>
    <message>
      <source>Several columns give the age. Keep one, or one for “from” and one for “to”.</source>
      <translation>Meerdere kolommen geven de leeftijd. Houd er één, of één voor “van” en één voor “tot”.</translation>
    </message>
    <message>
      <source>Is {value} before retirement or after it? Leave out the minus if it is before, or choose the unit.</source>
      <translation>Is {value} vóór of na de pensioendatum? Laat de min weg als het ervoor is, of kies de eenheid.</translation>
    </message>
    <message>
      <source>{heading} is read {how}.</source>
      <translation>{heading} is gelezen {how}.</translation>
    </message>
    <message>
      <source>A negative number of years is read as after retirement.</source>
      <translation>Een negatief aantal jaren is gelezen als na de pensioendatum.</translation>
    </message>
    <message>
      <source>The note {note} is not used.</source>
      <translation>De noot {note} is niet gebruikt.</translation>
    </message>
    <message>
      <source>The spreadsheet has made a date of this range. Type it again as “5 t/m 10”.</source>
      <translation>Het rekenblad heeft van deze reeks een datum gemaakt. Typ die opnieuw, zoals “5 t/m 10”.</translation>
    </message>
    <message>
      <source>{value} is no age or band. Write it as 45, 45-54, &lt;45 or &gt;61.</source>
      <translation>{value} is geen leeftijd of leeftijdsgroep. Schrijf bijvoorbeeld 45, 45-54, &lt;45 of &gt;61.</translation>
    </message>
    <message>
      <source>The cell is empty. Fill it, or get a whole copy of the file.</source>
      <translation>De cel is leeg. Vul die in, of haal een volledige kopie van het bestand.</translation>
    </message>
    <message>
      <source>This band ends before it starts. Check both ages.</source>
      <translation>Deze groep eindigt voordat hij begint. Controleer beide leeftijden.</translation>
    </message>
    <message>
      <source>{value} is no age, as the other rows have. Write the age.</source>
      <translation>{value} is geen leeftijd, zoals in de andere rijen. Vul de leeftijd in.</translation>
    </message>
    <message>
      <source>{value} gives no possible age. Check the cell and its unit.</source>
      <translation>{value} geeft geen mogelijke leeftijd. Controleer de cel en de eenheid.</translation>
    </message>
    <message>
      <source>A profile's share in equity</source>
      <translation>Deel in aandelen van een profiel</translation>
    </message>
    <message>
      <source>A profile's share in bonds</source>
      <translation>Deel in obligaties van een profiel</translation>
    </message>
    <message>
      <source>Asset class that seeks return</source>
      <translation>Beleggingscategorie voor rendement</translation>
    </message>
    <message>
      <source>Bonds or cash</source>
      <translation>Obligaties of liquiditeiten</translation>
    </message>
    <message>
      <source>No lifecycle was found. It needs ages or years to retirement, and shares in equity.</source>
      <translation>Er is geen lifecycle gevonden. Daarvoor zijn leeftijden of jaren tot pensioen nodig, en het deel in aandelen.</translation>
    </message>
    <message>
      <source>Read as the share in bonds, with the rest in equity: {columns}.</source>
      <translation>Gelezen als het deel in obligaties, met de rest in aandelen: {columns}.</translation>
    </message>
    <message>
      <source>These columns are not used: {columns}.</source>
      <translation>Deze kolommen worden niet gebruikt: {columns}.</translation>
    </message>
    <message>
      <source>Counted as equity: {columns}.</source>
      <translation>Als aandelen geteld: {columns}.</translation>
    </message>
    <message>
      <source>The asset classes do not add up to 100% in row {rows}.</source>
      <translation>De beleggingscategorieën zijn samen geen 100% in rij {rows}.</translation>
    </message>
    <message>
      <source>The asset classes do not add up to 100% everywhere.</source>
      <translation>De beleggingen tellen niet overal op tot 100%.</translation>
    </message>
    <message>
      <source>{share:share} cannot be a share in equity. Check its unit.</source>
      <translation>{share:share} kan geen deel in aandelen zijn. Controleer de eenheid.</translation>
    </message>
    <message>
      <source>No row holds for the ages just before this one. A straight line is drawn there.</source>
      <translation>Voor de leeftijden vlak hiervoor is er geen rij. Daar is een rechte lijn getrokken.</translation>
    </message>
    <message>
      <source>The tables of {name} follow each other, and are joined.</source>
      <translation>De tabellen van {name} sluiten op elkaar aan, en zijn samengevoegd.</translation>
    </message>
    <message>
      <source>Of so many rows, only those for whole years are used.</source>
      <translation>Er zijn erg veel rijen. Alleen die voor hele jaren zijn gebruikt.</translation>
    </message>
    <message>
      <source>Years to retirement are drawn for age {age}. The path moves with the retirement date.</source>
      <translation>De jaren tot pensioen zijn getekend voor leeftijd {age}. Het pad schuift mee met de pensioendatum.</translation>
    </message>
    <message>
      <source>{name} starts at age {age:age}. Its first share holds before that too.</source>
      <translation>{name} begint bij {age:age}. Het eerste percentage geldt ook daarvoor.</translation>
    </message>
    <message>
      <source>Does {heading} seek return, as equity does, or is it like bonds? Choose that, or put it in its heading.</source>
      <translation>Is {heading} gericht op rendement, zoals aandelen, of lijkt het op obligaties? Kies dat, of zet het in de kop.</translation>
    </message>
    <message>
      <source>Part of the premium</source>
      <translation>Deel van de premie</translation>
    </message>
    <message>
      <source>No ladder was found. It needs a column of ages and a column of premiums.</source>
      <translation>Er is geen staffel gevonden. Daarvoor zijn een kolom met leeftijden en een kolom met premies nodig.</translation>
    </message>
    <message>
      <source>There are several ladders: {names}. Keep the one that applies.</source>
      <translation>Er zijn meerdere staffels: {names}. Houd alleen de staffel die geldt.</translation>
    </message>
    <message>
      <source>Added up to the premium: {columns}.</source>
      <translation>Opgeteld tot de premie: {columns}.</translation>
    </message>
    <message>
      <source>The ladder has a gap after age {age:years}. Add the missing step.</source>
      <translation>De staffel heeft een gat na {age:years} jaar. Voeg de ontbrekende trede toe.</translation>
    </message>
    <message>
      <source>{share:share} cannot be a premium. Check its unit.</source>
      <translation>{share:share} kan geen premie zijn. Controleer de eenheid.</translation>
    </message>
    <message>
      <source>Its last age is in cell {cell} too. That row counts for it.</source>
      <translation>De laatste leeftijd staat ook in cel {cell}. Voor die leeftijd telt die rij.</translation>
    </message>
    <message>
      <source>This age appears twice, also in cell {cell}. Keep one.</source>
      <translation>Deze leeftijd staat ook in cel {cell}. Houd er één.</translation>
    </message>
    <message>
      <source>in months</source>
      <translation>in maanden</translation>
    </message>
    <message>
      <source>in weeks</source>
      <translation>in weken</translation>
    </message>
    <message>
      <source>in days</source>
      <translation>in dagen</translation>
    </message>
    <message>
      <source>fractions, such as 0.032</source>
      <translation>fracties, zoals 0,032</translation>
    </message>
    <message>
      <source>percentages, such as 3.2</source>
      <translation>procenten, zoals 3,2</translation>
    </message>
    <message>
      <source>basis points, such as 320</source>
      <translation>basispunten, zoals 320</translation>
    </message>
    <message>
      <source>discount factors, such as 0.969</source>
      <translation>disconteringsfactoren, zoals 0,969</translation>
    </message>
    <message>
      <source>Maturity</source>
      <translation>Looptijd</translation>
    </message>
    <message>
      <source>Date or name of the curve</source>
      <translation>Datum of naam van de curve</translation>
    </message>
    <message>
      <source>Reading the scenario file</source>
      <translation>Het scenariobestand lezen</translation>
    </message>
    <message>
      <source>This is a Q-set, which is made for pricing and is no basis for a projection. Use DNB's P-set.</source>
      <translation>Dit is een Q-set: die is voor waardering gemaakt en is geen basis voor een prognose. Gebruik de P-set van DNB.</translation>
    </message>
    <message>
      <source>The file holds more than {limit:whole} scenarios.</source>
      <translation>Het bestand bevat meer dan {limit:whole} scenario's.</translation>
    </message>
    <message>
      <source>These sheets are missing: {sheets}. Use DNB's whole scenario workbook.</source>
      <translation>Deze bladen ontbreken: {sheets}. Gebruik de hele scenariowerkmap van DNB.</translation>
    </message>
    <message>
      <source>Sheet {sheet} has {rows} rows where {expected} are needed. Get a whole copy of the file.</source>
      <translation>Blad {sheet} heeft {rows} rijen waar er {expected} nodig zijn. Haal een volledige kopie van het bestand.</translation>
    </message>
    <message>
      <source>The row has more than the {columns} values of DNB's layout.</source>
      <translation>De rij heeft meer dan de {columns} waarden van DNB's indeling.</translation>
    </message>
    <message>
      <source>{value} is not plausible here. Returns and rates must be fractions (0.05), not percentages (5).</source>
      <translation>{value} is hier niet aannemelijk. Rendementen en rentes moeten fracties zijn (0,05), geen percentages (5).</translation>
    </message>
    <message>
      <source>The row has {count} values; DNB's rows have 3, 100 or 101. Get a whole copy.</source>
      <translation>De rij heeft {count} waarden; rijen van DNB hebben er 3, 100 of 101. Haal een volledige kopie.</translation>
    </message>
    <message>
      <source>The file does not have DNB's six equal blocks of scenarios followed by the curves; it may be cut off. Found, as rows × values: {blocks}. Get a whole copy.</source>
      <translation>Het bestand heeft niet de zes gelijke scenarioblokken van DNB met daarna de curves; misschien is het afgebroken. Gevonden, als rijen × waarden: {blocks}. Haal een volledige kopie.</translation>
    </message>
    <message>
      <source>The scenarios do not all start from the same state. Check the first column of sheets 1 to 3.</source>
      <translation>De scenario's beginnen niet allemaal in dezelfde toestand. Controleer de eerste kolom van de bladen 1 tot en met 3.</translation>
    </message>
    <message>
      <source>Equity earns over 50% a year on average. Give returns as fractions, such as 0.05.</source>
      <translation>Aandelen brengen gemiddeld meer dan 50% per jaar op. Geef rendementen als fracties, zoals 0,05.</translation>
    </message>
    <message>
      <source>The curves and the states give impossible bond prices. Check that all sheets are from one set.</source>
      <translation>De curves en de toestanden geven onmogelijke obligatieprijzen. Controleer of alle bladen uit één set komen.</translation>
    </message>
    <message>
      <source>Only the first {shown} of {count} curves are offered.</source>
      <translation>Alleen de eerste {shown} van {count} curves worden aangeboden.</translation>
    </message>
    <message>
      <source>This column has no heading. Add one, or check for a decimal comma.</source>
      <translation>Deze kolom heeft geen kop. Voeg er een toe, of zoek naar een decimale komma.</translation>
    </message>
    <message>
      <source>These rows have no maturity and are not used: {rows}.</source>
      <translation>Deze rijen hebben geen looptijd en worden niet gebruikt: {rows}.</translation>
    </message>
    <message>
      <source>{name} is left out. {problem}</source>
      <translation>{name} is overgeslagen. {problem}</translation>
    </message>
    <message>
      <source>Maturities of 0 or over {limit} years are not used.</source>
      <translation>Looptijden van 0 of van meer dan {limit} jaar worden niet gebruikt.</translation>
    </message>
    <message>
      <source>Of so many maturities, only the whole years are used.</source>
      <translation>Er zijn erg veel looptijden. Alleen de hele jaren worden gebruikt.</translation>
    </message>
    <message>
      <source>No curve was found. It needs a column headed “maturity” or “looptijd”, and one with rates.</source>
      <translation>Er is geen curve gevonden. Daarvoor is een kolom “looptijd” of “maturity” nodig, en een kolom met rentes.</translation>
    </message>
    <message>
      <source>{problem} The first column is headed {heading}.</source>
      <translation>{problem} De kop van de eerste kolom is {heading}.</translation>
    </message>
    <message>
      <source>This maturity appears twice. Keep one.</source>
      <translation>Deze looptijd komt twee keer voor. Houd er één.</translation>
    </message>
    <message>
      <source>{value} is no possible rate when read as {unit}. Check the cell and its unit.</source>
      <translation>{value} is geen mogelijke rente, gelezen als {unit}. Controleer de cel en de eenheid.</translation>
    </message>
    <message>
      <source>Fractions and percentages are mixed. Write all rates in the same way.</source>
      <translation>Fracties en percentages staan door elkaar. Schrijf alle rentes op dezelfde manier.</translation>
    </message>
    <message>
      <source>{heading} is read as: {units}.</source>
      <translation>{heading} is gelezen als: {units}.</translation>
    </message>
    <message>
      <source>{heading} is used as nominal zero rates, compounded yearly.</source>
      <translation>{heading} is gebruikt als nominale zerorente, jaarlijks samengesteld.</translation>
    </message>
    <message>
      <source>Give the file a name that ends in .xlsx or .csv.</source>
      <translation>Geef het bestand een naam die eindigt op .xlsx of .csv.</translation>
    </message>
    <message>
      <source>This file has one sex. Keep both files in one folder, with “mannen” and “vrouwen” in their names.</source>
      <translation>Dit bestand bevat één geslacht. Zet beide bestanden in één map, met “mannen” en “vrouwen” in hun naam.</translation>
    </message>
    <message>
      <source>The sheets “qx mannen YYYY” and “qx vrouwen YYYY” are not both there. Use the AG's whole workbook.</source>
      <translation>De bladen “qx mannen JJJJ” en “qx vrouwen JJJJ” zijn er niet allebei. Gebruik de hele werkmap van het AG.</translation>
    </message>
    <message>
      <source>The year {year} should stand here.</source>
      <translation>Hier hoort het jaar {year}.</translation>
    </message>
    <message>
      <source>Age {age} should come here. Ages must run to 120 without gaps.</source>
      <translation>Hier hoort leeftijd {age}. De leeftijden moeten zonder gaten tot 120 lopen.</translation>
    </message>
    <message>
      <source>A death probability lies between 0 and 1. Use the table of qx.</source>
      <translation>Een sterftekans ligt tussen 0 en 1. Gebruik de tafel met qx.</translation>
    </message>
    <message>
      <source>No whole table was found. It needs the years in its first row, and ages 0 to 120 in its first column.</source>
      <translation>Er is geen volledige tafel gevonden. De jaren horen in de eerste rij, en de leeftijden 0 tot 120 in de eerste kolom.</translation>
    </message>
    <message>
      <source>The years must follow one another without gaps.</source>
      <translation>De jaren moeten zonder gaten op elkaar volgen.</translation>
    </message>
    <message>
      <source>These are not death probabilities by age. Use the table of qx.</source>
      <translation>Dit zijn geen sterftekansen per leeftijd. Gebruik de tafel met qx.</translation>
    </message>
    <message>
      <source>The tables for men and women cover different years. Use one edition.</source>
      <translation>De tafels voor mannen en vrouwen beslaan verschillende jaren. Gebruik één editie.</translation>
    </message>
    <message>
      <source>This download is from {day}, over a year ago. Get a new one. Its AOW amounts and AOW age are not taken over.</source>
      <translation>Deze download is van {day}, meer dan een jaar geleden. Haal een nieuwe op. De AOW-bedragen en de AOW-leeftijd worden niet overgenomen.</translation>
    </message>
    <message>
      <source>The figures of {name} date from {day}. Ask for newer ones.</source>
      <translation>De cijfers van {name} zijn van {day}. Vraag om nieuwere.</translation>
    </message>
    <message>
      <source>Missing from this download: {names}. Download it again later, or add them by hand.</source>
      <translation>In deze download ontbreekt: {names}. Download later opnieuw, of vul het zelf aan.</translation>
    </message>
    <message>
      <source>The download has status code {code}, so a provider may be missing from it.</source>
      <translation>De download heeft statuscode {code}, dus er kan een uitvoerder ontbreken.</translation>
    </message>
    <message>
      <source>The download says: “{text}”</source>
      <translation>In de download staat: “{text}”</translation>
    </message>
    <message>
      <source>Not all of its {count} remarks are shown. Read the others in the download.</source>
      <translation>Niet alle {count} opmerkingen staan hier. Lees de andere in de download.</translation>
    </message>
    <message>
      <source>The pensions for orphans are not taken over.</source>
      <translation>De wezenpensioenen worden niet overgenomen.</translation>
    </message>
    <message>
      <source>{name} reports on a divorce: “{text}”. Part of its amounts may still go to an ex-partner.</source>
      <translation>{name} meldt over een scheiding: “{text}”. Een deel van de bedragen kan nog naar een ex-partner gaan.</translation>
    </message>
    <message>
      <source>{amount:euro} a year goes to an ex-partner, and is left out.</source>
      <translation>{amount:euro} per jaar gaat naar een ex-partner en telt niet mee.</translation>
    </message>
    <message>
      <source>The item “{name}” is not known, and is left out.</source>
      <translation>Het onderdeel “{name}” is onbekend en telt niet mee.</translation>
    </message>
    <message>
      <source>This is not valid XML at line {line}. It may be cut off; download it again.</source>
      <translation>Dit is geen geldige XML op regel {line}. Misschien is het afgebroken; download het opnieuw.</translation>
    </message>
    <message>
      <source>No old-age pension was found. Use the JSON or XML file from Mijnpensioenoverzicht.</source>
      <translation>Er is geen ouderdomspensioen gevonden. Gebruik het JSON- of XML-bestand van Mijnpensioenoverzicht.</translation>
    </message>
    <message>
      <source>The partner's pension of {name} until age {age:age} is shown, but only the lifelong one is counted.</source>
      <translation>Het partnerpensioen van {name} tot {age:age} staat hieronder, maar alleen het levenslange telt mee.</translation>
    </message>
    <message>
      <source>{name} has no old-age pension here, so only its cover before retirement is counted.</source>
      <translation>{name} heeft hier geen ouderdomspensioen. Daarom telt alleen de dekking vóór de pensioendatum mee.</translation>
    </message>
    <message>
      <source>The pension of {name} has no amount. Download the file again.</source>
      <translation>Het pensioen van {name} heeft geen bedrag. Download het bestand opnieuw.</translation>
    </message>
    <message>
      <source>{name} pays this only to someone without a partner.</source>
      <translation>{name} betaalt dit alleen aan iemand zonder partner.</translation>
    </message>
    <message>
      <source>{name} pays a net pension, on which no tax is counted.</source>
      <translation>{name} betaalt een nettopensioen, waarover geen belasting is gerekend.</translation>
    </message>
    <message>
      <source>{name} pays {amount:euro} a year only {start} until age {end:age}.</source>
      <translation>{name} betaalt {amount:euro} per jaar alleen {start} tot {end:age}.</translation>
    </message>
    <message>
      <source>from now</source>
      <translation>vanaf nu</translation>
    </message>
    <message>
      <source>The total is {total:euro} a year, but the providers add up to {listed:euro}.</source>
      <translation>Het totaal is {total:euro} per jaar, maar de uitvoerders zijn samen {listed:euro}.</translation>
    </message>
    <message>
      <source>in euros</source>
      <translation>in euro's</translation>
    </message>
    <message>
      <source>in thousands</source>
      <translation>in duizenden</translation>
    </message>
    <message>
      <source>in millions</source>
      <translation>in miljoenen</translation>
    </message>
    <message>
      <source>in cents</source>
      <translation>in centen</translation>
    </message>
    <message>
      <source>a month</source>
      <translation>per maand</translation>
    </message>
    <message>
      <source>per four weeks</source>
      <translation>per vier weken</translation>
    </message>
    <message>
      <source>a quarter</source>
      <translation>per kwartaal</translation>
    </message>
    <message>
      <source>a week</source>
      <translation>per week</translation>
    </message>
    <message>
      <source>for a full week</source>
      <translation>bij een volle week</translation>
    </message>
    <message>
      <source>for the hours worked</source>
      <translation>voor de gewerkte uren</translation>
    </message>
    <message>
      <source>add nothing</source>
      <translation>niets bijtellen</translation>
    </message>
    <message>
      <source>add 8% holiday allowance</source>
      <translation>8% vakantiegeld erbij</translation>
    </message>
    <message>
      <source>day first</source>
      <translation>dag eerst</translation>
    </message>
    <message>
      <source>month first</source>
      <translation>maand eerst</translation>
    </message>
    <message>
      <source>Excel's day numbers</source>
      <translation>dagnummers van Excel</translation>
    </message>
    <message>
      <source>day numbers from 1904</source>
      <translation>dagnummers vanaf 1904</translation>
    </message>
    <message>
      <source>hours, of {full} a week</source>
      <translation>uren, van {full} per week</translation>
    </message>
    <message>
      <source>Name or surname</source>
      <translation>Naam of achternaam</translation>
    </message>
    <message>
      <source>First name or initials</source>
      <translation>Voornaam of voorletters</translation>
    </message>
    <message>
      <source>Surname prefix</source>
      <translation>Tussenvoegsel</translation>
    </message>
    <message>
      <source>Staff number</source>
      <translation>Personeelsnummer</translation>
    </message>
    <message>
      <source>Date of birth</source>
      <translation>Geboortedatum</translation>
    </message>
    <message>
      <source>Pension capital now</source>
      <translation>Pensioenkapitaal nu</translation>
    </message>
    <message>
      <source>Years already built up</source>
      <translation>Al opgebouwde jaren</translation>
    </message>
    <message>
      <source>Age of the pension built up</source>
      <translation>Ingangsleeftijd opgebouwd pensioen</translation>
    </message>
    <message>
      <source>Partner's date of birth</source>
      <translation>Geboortedatum partner</translation>
    </message>
    <message>
      <source>Hours of a full week</source>
      <translation>Uren van een volle week</translation>
    </message>
    <message>
      <source>Date of leaving</source>
      <translation>Datum uit dienst</translation>
    </message>
    <message>
      <source>In service or left</source>
      <translation>In of uit dienst</translation>
    </message>
    <message>
      <source>Sheet {sheet}, row {row}: {problem}</source>
      <translation>Blad {sheet}, rij {row}: {problem}</translation>
    </message>
    <message>
      <source>Row {row}: {problem}</source>
      <translation>Rij {row}: {problem}</translation>
    </message>
    <message>
      <source>There are no participants below the headings. Add a row for each.</source>
      <translation>Onder de koppen staan geen deelnemers. Voeg voor ieder een rij toe.</translation>
    </message>
    <message>
      <source>Not counted, because they have left or are hidden: row {rows}.</source>
      <translation>Niet meegeteld, want uit dienst of verborgen: rij {rows}.</translation>
    </message>
    <message>
      <source>Counted, though they have left or are hidden: row {rows}.</source>
      <translation>Meegeteld, hoewel uit dienst of verborgen: rij {rows}.</translation>
    </message>
    <message>
      <source>Sheet {sheet}: {text}</source>
      <translation>Blad {sheet}: {text}</translation>
    </message>
    <message>
      <source>{heading} is read as the staff number. Only an employer's study shows it.</source>
      <translation>{heading} is gelezen als personeelsnummer. Alleen het onderzoek voor de werkgever toont dat.</translation>
    </message>
    <message>
      <source>Totals and repeated headings are skipped, in row {rows}.</source>
      <translation>Totalen en herhaalde koppen zijn overgeslagen, in rij {rows}.</translation>
    </message>
    <message>
      <source>The list is on the hidden sheet {sheet}. Unhide it, or choose it.</source>
      <translation>De lijst staat op het verborgen blad {sheet}. Maak het zichtbaar, of kies het.</translation>
    </message>
    <message>
      <source>No list was found. It needs a column headed “birth_date” or “geboortedatum”, with the participant's own date. The headings are: {headings}.</source>
      <translation>Er is geen lijst gevonden. Daarvoor is een kolom “geboortedatum” of “birth_date” nodig, met de datum van de deelnemer zelf. De koppen zijn: {headings}.</translation>
    </message>
    <message>
      <source>Two columns give {field}: {headings}. Keep one.</source>
      <translation>Twee kolommen geven {field}: {headings}. Houd er één.</translation>
    </message>
    <message>
      <source>No column is the date of birth. Choose one.</source>
      <translation>Geen kolom is de geboortedatum. Kies er een.</translation>
    </message>
    <message>
      <source>{heading} is for the hours worked. Add a column with the working time.</source>
      <translation>{heading} geldt voor de gewerkte uren. Voeg een kolom met het deeltijdpercentage toe.</translation>
    </message>
    <message>
      <source>{heading} cannot be read as a gross salary. Give that by the year.</source>
      <translation>{heading} is niet te lezen als brutosalaris. Geef dat per jaar.</translation>
    </message>
    <message>
      <source>The row has more cells than there are headings. Check for a stray separator.</source>
      <translation>De rij heeft meer cellen dan er koppen zijn. Zoek naar een scheidingsteken te veel.</translation>
    </message>
    <message>
      <source>Cell {cell}: {problem}</source>
      <translation>Cel {cell}: {problem}</translation>
    </message>
    <message>
      <source>The hours of a full week are not filled in, so the usual ones count.</source>
      <translation>De uren van een volle week zijn niet ingevuld, dus de gebruikelijke tellen.</translation>
    </message>
    <message>
      <source>A capital cannot be negative.</source>
      <translation>Een kapitaal kan niet negatief zijn.</translation>
    </message>
    <message>
      <source>A salary of {salary:euro} a year is below the franchise, and may be monthly.</source>
      <translation>Een salaris van {salary:euro} per jaar is lager dan de franchise, en is misschien per maand.</translation>
    </message>
    <message>
      <source>Row {row} has the same name and date of birth.</source>
      <translation>Rij {row} heeft dezelfde naam en geboortedatum.</translation>
    </message>
    <message>
      <source>{name} left on {day}.</source>
      <translation>{name} is op {day} uit dienst gegaan.</translation>
    </message>
    <message>
      <source>{name} has {value} under {heading}.</source>
      <translation>Bij {name} staat {value} onder {heading}.</translation>
    </message>
    <message>
      <source>{name} stands under {heading}.</source>
      <translation>{name} staat onder {heading}.</translation>
    </message>
    <message>
      <source>The row of {name} is hidden, perhaps by a filter.</source>
      <translation>De rij van {name} is verborgen, misschien door een filter.</translation>
    </message>
    <message>
      <source>This person leaves on {day}, but is counted as staying.</source>
      <translation>Deze persoon gaat op {day} uit dienst, maar telt mee als in dienst.</translation>
    </message>
    <message>
      <source>The remark {value} is not acted on. Check whether this person has left.</source>
      <translation>Met de opmerking {value} is niets gedaan. Controleer of deze persoon uit dienst is.</translation>
    </message>
    <message>
      <source>The status {value} is not known, and counts as in service.</source>
      <translation>De status {value} is niet bekend, en telt als in dienst.</translation>
    </message>
    <message>
      <source>The cell holds an error or a formula without a result. Correct it in Excel.</source>
      <translation>De cel bevat een fout of een formule zonder uitkomst. Verbeter dat in Excel.</translation>
    </message>
    <message>
      <source>{value} cannot be the hours of a full week.</source>
      <translation>{value} kan niet het aantal uren van een volle week zijn.</translation>
    </message>
    <message>
      <source>{value} is a percentage. Give the amount itself.</source>
      <translation>{value} is een percentage. Geef het bedrag zelf.</translation>
    </message>
    <message>
      <source>{value} is ambiguous. Write a share, such as 80% or 0.8.</source>
      <translation>{value} is dubbelzinnig. Schrijf een deel, zoals 80% of 0,8.</translation>
    </message>
    <message>
      <source>{heading} is read as a share of {other}.</source>
      <translation>{heading} is gelezen als deel van {other}.</translation>
    </message>
    <message>
      <source>8% holiday allowance was added to {heading}.</source>
      <translation>Bij {heading} is 8% vakantiegeld opgeteld.</translation>
    </message>
    <message>
      <source>The yearly salary is {count} times that; no holiday allowance was added.</source>
      <translation>Het jaarsalaris is {count} keer zoveel; er is geen vakantiegeld bij opgeteld.</translation>
    </message>
    <message>
      <source>{heading} is read as full-time pay. If it is for the hours worked, choose that.</source>
      <translation>{heading} is gelezen als voltijdsalaris. Is het voor de gewerkte uren, kies dat dan.</translation>
    </message>
    <message>
      <source>{heading} is used as {role}, but this part of it was not understood: {words}.</source>
      <translation>{heading} is gebruikt als {role}, maar dit deel is niet begrepen: {words}.</translation>
    </message>
    <message>
      <source>Row {row} has the month first. All dates are read day first, so check the others too.</source>
      <translation>Rij {row} heeft de maand eerst. Alle datums worden met de dag eerst gelezen; controleer dus ook de andere.</translation>
    </message>
    <message>
      <source>The digits under {heading} are read as day, month and year.</source>
      <translation>De cijfers onder {heading} zijn gelezen als dag, maand en jaar.</translation>
    </message>
    <message>
      <source>This file is nothing that Pensioenweger knows. It looked for a case, a Mijnpensioenoverzicht download, a DNB scenario set, an AG mortality table (ages down, years across), a list of participants (with dates of birth), a lifecycle (ages and shares in equity), a premium ladder and a zero curve (maturities and rates).</source>
      <translation>Pensioenweger herkent dit bestand niet. Er is gezocht naar een dossier, een download van Mijnpensioenoverzicht, een scenarioset van DNB, een AG-sterftetafel (leeftijden onder elkaar, jaren naast elkaar), een deelnemerslijst (met geboortedatums), een lifecycle (leeftijden en het deel in aandelen), een premiestaffel en een rentecurve (looptijden en rentes).</translation>
    </message>
    <message>
      <source>For a list, lifecycle, ladder or curve, choose it under Import and say which column is what.</source>
      <translation>Kies een lijst, lifecycle, staffel of curve onder Importeren, en geef aan welke kolom wat is.</translation>
    </message>
    <message>
      <source>Its columns are headed {headings}.</source>
      <translation>De koppen van de kolommen zijn {headings}.</translation>
    </message>
    <message>
      <source>{value} is no age or date. Write it as 67, 67 y 3 m, 07-2029 or 1-7-2029.</source>
      <translation>{value} is geen leeftijd of datum. Schrijf het als 67, 67 j 3 m, 07-2029 of 1-7-2029.</translation>
    </message>
    <message>
      <source>Fill in the date of birth first, or give an age.</source>
      <translation>Vul eerst de geboortedatum in, of geef een leeftijd.</translation>
    </message>
    <message>
      <source>{value} is not a number. Write it as 2.5 or 45000.</source>
      <translation>{value} is geen getal. Schrijf het als 2,5 of 45000.</translation>
    </message>
    <message>
      <source>{value} is not an age. Write it as 67 or 67 y 3 m.</source>
      <translation>{value} is geen leeftijd. Schrijf 67 of 67 j 3 m.</translation>
    </message>
    <message>
      <source>Months run from 0 to 11. Is it {age:age}? Then write that.</source>
      <translation>Maanden lopen van 0 tot en met 11. Is het {age:age}? Schrijf dat dan.</translation>
    </message>
    <message>
      <source>{value} is not a date. Write the day first, as in 31-03-1985.</source>
      <translation>{value} is geen datum. Schrijf de dag eerst, zoals 31-03-1985.</translation>
    </message>
    <message>
      <source>fractions, such as 0.8</source>
      <translation>fracties, zoals 0,8</translation>
    </message>
    <message>
      <source>percentages, such as 80</source>
      <translation>procenten, zoals 80</translation>
    </message>
    <message>
      <source>The unit that was chosen before for {heading} does not fit these figures, and is not used.</source>
      <translation>De eenheid die eerder voor {heading} is gekozen, past niet bij deze getallen en is niet gebruikt.</translation>
    </message>
    <message>
      <source>Sheets read: {sheets}.</source>
      <translation>Gelezen bladen: {sheets}.</translation>
    </message>
    <message>
      <source>Sheets left out: {sheets}.</source>
      <translation>Overgeslagen bladen: {sheets}.</translation>
    </message>
    <message>
      <source>Tables left out: {tables}.</source>
      <translation>Tabellen die niet zijn gelezen: {tables}.</translation>
    </message>
    <message>
      <source>The columns are read as they were chosen before for these headings.</source>
      <translation>De kolommen zijn gelezen zoals eerder voor deze koppen is gekozen.</translation>
    </message>
    <message>
      <source>{name} (hidden)</source>
      <translation>{name} (verborgen)</translation>
    </message>
    <message>
      <source>These cells stand outside the table: {cells}.</source>
      <translation>Deze cellen staan buiten de tabel: {cells}.</translation>
    </message>
    <message>
      <source>These rows are not used: {rows}.</source>
      <translation>Deze rijen zijn niet gebruikt: {rows}.</translation>
    </message>
    <message>
      <source>There are no filled cells. Choose or copy the table itself.</source>
      <translation>Er zijn geen gevulde cellen. Kies of kopieer de tabel zelf.</translation>
    </message>
    <message>
      <source>The file has more than {limit:whole} cells. Split it, or remove columns.</source>
      <translation>Het bestand heeft meer dan {limit:whole} cellen. Splits het, of verwijder kolommen.</translation>
    </message>
    <message>
      <source>Sheet {sheet}, cell {cell}: {problem}</source>
      <translation>Blad {sheet}, cel {cell}: {problem}</translation>
    </message>
    <message>
      <source>This is a web page, whatever its name. Open it in Excel and save it as a workbook (.xlsx).</source>
      <translation>Dit is een webpagina, hoe het bestand ook heet. Open het in Excel en sla het op als werkmap (.xlsx).</translation>
    </message>
    <message>
      <source>A quotation mark near row {row} is never closed. Remove it.</source>
      <translation>Een aanhalingsteken bij rij {row} wordt nooit gesloten. Haal het weg.</translation>
    </message>
    <message>
      <source>This is not a table. Choose a CSV file or an Excel workbook.</source>
      <translation>Dit is geen tabel. Kies een CSV-bestand of een Excel-werkmap.</translation>
    </message>
    <message>
      <source>This is not a file. Choose a file.</source>
      <translation>Dit is geen bestand. Kies een bestand.</translation>
    </message>
    <message>
      <source>The file is larger than {limit} MB. Check that it is the right one.</source>
      <translation>Het bestand is groter dan {limit} MB. Controleer of het het juiste is.</translation>
    </message>
    <message>
      <source>The file is empty. Save or download it again.</source>
      <translation>Het bestand is leeg. Sla het opnieuw op of download het opnieuw.</translation>
    </message>
    <message>
      <source>The file is not readable text, or it is cut off. Save it again as UTF-8.</source>
      <translation>Het bestand is geen leesbare tekst, of het is afgebroken. Sla het opnieuw op als UTF-8.</translation>
    </message>
    <message>
      <source>The file is nested more than {limit} levels deep. Check that it is the right one.</source>
      <translation>Het bestand is meer dan {limit} niveaus diep genest. Controleer of het het juiste is.</translation>
    </message>
    <message>
      <source>The file declares XML entities, which no real one does. Get a new copy.</source>
      <translation>Het bestand declareert XML-entiteiten, wat een echt bestand niet doet. Haal een nieuwe kopie.</translation>
    </message>
    <message>
      <source>The key {key} appears twice. Keep one.</source>
      <translation>De sleutel {key} komt twee keer voor. Houd er één.</translation>
    </message>
    <message>
      <source>This is not valid JSON at line {line}, column {column}. Mend it there; the file may be cut off.</source>
      <translation>Dit is geen geldige JSON op regel {line}, kolom {column}. Herstel het daar; misschien is het bestand afgebroken.</translation>
    </message>
    <message>
      <source>The workbook is damaged, cut off or locked with a password. Download or save it again.</source>
      <translation>De werkmap is beschadigd, afgebroken of met een wachtwoord beveiligd. Download of bewaar de werkmap opnieuw.</translation>
    </message>
    <message>
      <source>This is no workbook. Save the table as .xlsx, .xlsb, .ods or CSV.</source>
      <translation>Dit is geen werkmap. Sla de tabel op als .xlsx, .xlsb, .ods of CSV.</translation>
    </message>
    <message>
      <source>The workbook unpacks to far more than such a file needs. Save it again in Excel.</source>
      <translation>De werkmap is uitgepakt veel groter dan zo'n bestand nodig heeft. Sla de werkmap opnieuw op in Excel.</translation>
    </message>
    <message>
      <source>Cell {cell} lies far outside the table. Clear it and save again.</source>
      <translation>Cel {cell} ligt ver buiten de tabel. Maak die leeg en sla opnieuw op.</translation>
    </message>
    <message>
      <source>This scheme, gross</source>
      <translation>Dit pensioen, bruto</translation>
    </message>
    <message>
      <source>Total, gross</source>
      <translation>Totaal, bruto</translation>
    </message>
    <message>
      <source>Total, net</source>
      <translation>Totaal, netto</translation>
    </message>
    <message>
      <source>Gross a year. It replaces the standard amount.</source>
      <translation>Bruto per jaar. Het vervangt het standaardbedrag.</translation>
    </message>
    <message>
      <source>standard</source>
      <translation>standaard</translation>
    </message>
    <message>
      <source>Years not insured for AOW</source>
      <translation>Jaren niet verzekerd voor AOW</translation>
    </message>
    <message>
      <source>Usually years lived or worked abroad.</source>
      <translation>Meestal jaren van wonen of werken in het buitenland.</translation>
    </message>
    <message>
      <source>Own AOW, in any household</source>
      <translation>Eigen AOW, in elk huishouden</translation>
    </message>
    <message>
      <source>Own AOW, single</source>
      <translation>Eigen AOW, alleenstaand</translation>
    </message>
    <message>
      <source>Own AOW, with a partner</source>
      <translation>Eigen AOW, met partner</translation>
    </message>
    <message>
      <source>Own AOW age</source>
      <translation>Eigen AOW-leeftijd</translation>
    </message>
    <message>
      <source>In years and months: 68, or 67 y 3 m.</source>
      <translation>In jaren en maanden: 68, of 67 j 3 m.</translation>
    </message>
    <message>
      <source>by birth date</source>
      <translation>standaard</translation>
    </message>
    <message>
      <source>As a survivor, Anw until age</source>
      <translation>Als nabestaande Anw tot leeftijd</translation>
    </message>
    <message>
      <source>Only with a child under 18 at home, or when at least 45% disabled. It ends at the AOW age at the latest.</source>
      <translation>Alleen met een kind onder de 18 in huis, of bij minstens 45% arbeidsongeschiktheid. De Anw stopt uiterlijk op de AOW-leeftijd.</translation>
    </message>
    <message>
      <source>no right</source>
      <translation>geen recht</translation>
    </message>
    <message>
      <source>WOZ value</source>
      <translation>WOZ-waarde</translation>
    </message>
    <message>
      <source>It is taken to rise with prices.</source>
      <translation>We nemen aan dat die met de prijzen meestijgt.</translation>
    </message>
    <message>
      <source>Mortgage interest a year</source>
      <translation>Hypotheekrente per jaar</translation>
    </message>
    <message>
      <source>The part that can be deducted. It is taken to stay the same in euros.</source>
      <translation>Het deel dat aftrekbaar is. We nemen aan dat het in euro's gelijk blijft.</translation>
    </message>
    <message>
      <source>Deducted until</source>
      <translation>Aftrekbaar tot</translation>
    </message>
    <message>
      <source>The end of the mortgage, or of its 30 years of relief. For a loan from before 2001 that is 01-01-2031.</source>
      <translation>Het einde van de hypotheek, of van de 30 jaar renteaftrek. Voor een lening van vóór 2001 is dat 01-01-2031.</translation>
    </message>
    <message>
      <source>no end</source>
      <translation>geen einde</translation>
    </message>
    <message>
      <source>What for</source>
      <translation>Waarvoor</translation>
    </message>
    <message>
      <source>On top, a month</source>
      <translation>Erbij of eraf, per maand</translation>
    </message>
    <message>
      <source>It is added to the needs. Below 0 it comes off.</source>
      <translation>Dit komt bij wat nodig is. Een bedrag onder 0 gaat eraf.</translation>
    </message>
    <message>
      <source>now</source>
      <translation>nu</translation>
    </message>
    <message>
      <source>Until</source>
      <translation>Tot</translation>
    </message>
    <message>
      <source>Give a date after {day}, when it starts.</source>
      <translation>Geef een datum na de begindatum, {day}.</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>Toon</translation>
    </message>
    <message>
      <source>Which income the amounts stand for.</source>
      <translation>Welk inkomen de bedragen laten zien.</translation>
    </message>
    <message>
      <source>Lives with a partner</source>
      <translation>Woont samen met een partner</translation>
    </message>
    <message>
      <source>Partners each get a lower AOW, and can have a partner's pension.</source>
      <translation>Partners krijgen elk een lagere AOW, en kunnen een partnerpensioen hebben.</translation>
    </message>
    <message>
      <source>For the whole household, in today's euros, with the full rent and health premium.</source>
      <translation>Voor het hele huishouden, in euro's van nu, met de volle huur en zorgpremie.</translation>
    </message>
    <message>
      <source>Needs that change</source>
      <translation>Uitgaven die veranderen</translation>
    </message>
    <message>
      <source>A survivor needs</source>
      <translation>Een nabestaande heeft nodig</translation>
    </message>
    <message>
      <source>As a share of what the two of them need.</source>
      <translation>Als deel van wat zij samen nodig hebben.</translation>
    </message>
    <message>
      <source>The bank balance. It fills what is short of the needs. Without needs, it is spent evenly until AOW.</source>
      <translation>Het banksaldo. Het vult een tekort aan. Is niet ingevuld wat nodig is, dan gaat het gelijkmatig op tot de AOW.</translation>
    </message>
    <message>
      <source>Invested savings</source>
      <translation>Beleggingen</translation>
    </message>
    <message>
      <source>They are drawn on once the bank balance is gone.</source>
      <translation>Die worden pas gebruikt als het banksaldo op is.</translation>
    </message>
    <message>
      <source>Of which in shares</source>
      <translation>Waarvan in aandelen</translation>
    </message>
    <message>
      <source>The rest earns the one-year interest rate.</source>
      <translation>De rest levert de eenjaarsrente op.</translation>
    </message>
    <message>
      <source>Savings to keep</source>
      <translation>Spaargeld om te houden</translation>
    </message>
    <message>
      <source>This much is never drawn on, in today's euros.</source>
      <translation>Dit bedrag blijft altijd staan, in euro's van nu.</translation>
    </message>
    <message>
      <source>Saves what is over</source>
      <translation>Spaart wat overblijft</translation>
    </message>
    <message>
      <source>If not, income above the needs is taken to be spent.</source>
      <translation>Zo niet, dan nemen we aan dat wat overblijft wordt uitgegeven.</translation>
    </message>
    <message>
      <source>Count zorgtoeslag and huurtoeslag</source>
      <translation>Zorgtoeslag en huurtoeslag meetellen</translation>
    </message>
    <message>
      <source>Tick this only if all income and assets of everyone in the home have been entered.</source>
      <translation>Vink dit alleen aan als al het inkomen en vermogen van iedereen in huis is ingevuld.</translation>
    </message>
    <message>
      <source>Bare rent a month</source>
      <translation>Kale huur per maand</translation>
    </message>
    <message>
      <source>Without service costs.</source>
      <translation>Zonder servicekosten.</translation>
    </message>
    <message>
      <source>Pension</source>
      <translation>Pensioen</translation>
    </message>
    <message>
      <source>RVU (early retirement benefit)</source>
      <translation>RVU (vervroegd uittreden)</translation>
    </message>
    <message>
      <source>Other work</source>
      <translation>Ander werk</translation>
    </message>
    <message>
      <source>Kind of income</source>
      <translation>Soort inkomen</translation>
    </message>
    <message>
      <source>It decides the tax.</source>
      <translation>Dit bepaalt de belasting.</translation>
    </message>
    <message>
      <source>Gross a year</source>
      <translation>Bruto per jaar</translation>
    </message>
    <message>
      <source>As the pension overview states it: the amount to be reached.</source>
      <translation>Zoals het op het pensioenoverzicht staat: het te bereiken bedrag.</translation>
    </message>
    <message>
      <source>Or its capital now</source>
      <translation>Of het kapitaal nu</translation>
    </message>
    <message>
      <source>The amount then follows from today's interest rates. With an end age it is a bank lijfrente.</source>
      <translation>Het bedrag volgt dan uit de rente van nu. Met een eindleeftijd is het een bancaire lijfrente.</translation>
    </message>
    <message>
      <source>amount is known</source>
      <translation>bedrag bekend</translation>
    </message>
    <message>
      <source>If this is empty, an RVU or Anw ends at the AOW age.</source>
      <translation>Is dit leeg, dan stopt een RVU of Anw op de AOW-leeftijd.</translation>
    </message>
    <message>
      <source>If not, the amount stays the same in euros and loses purchasing power.</source>
      <translation>Zo niet, dan blijft het bedrag gelijk in euro's en verliest het koopkracht.</translation>
    </message>
    <message>
      <source>Start it on the retirement date</source>
      <translation>Laat het ingaan op de pensioendatum</translation>
    </message>
    <message>
      <source>It is brought forward or put off, at equal value: an earlier start gives less for life.</source>
      <translation>Het wordt vervroegd of uitgesteld, bij gelijke waarde: eerder ingaan geeft levenslang minder.</translation>
    </message>
    <message>
      <source>Someone who stops work early gets an amount between this and the one to be reached.</source>
      <translation>Wie eerder stopt met werken, krijgt een bedrag tussen dit en het te bereiken bedrag.</translation>
    </message>
    <message>
      <source>all of it</source>
      <translation>alles</translation>
    </message>
    <message>
      <source>Builds up until age</source>
      <translation>Opbouw tot leeftijd</translation>
    </message>
    <message>
      <source>The age that the provider counts on.</source>
      <translation>De leeftijd waar de uitvoerder van uitgaat.</translation>
    </message>
    <message>
      <source>its start</source>
      <translation>de ingang</translation>
    </message>
    <message>
      <source>It was saved from net pay, so no tax is due on it.</source>
      <translation>Het is gespaard uit nettoloon, dus er gaat geen belasting af.</translation>
    </message>
    <message>
      <source>Its partner's pension</source>
      <translation>Partnerpensioen hierbij</translation>
    </message>
    <message>
      <source>What the partner gets after a death in retirement, as a share of this pension.</source>
      <translation>Wat de partner krijgt bij overlijden na de pensioendatum, als deel van dit pensioen.</translation>
    </message>
    <message>
      <source>Its cover before retirement</source>
      <translation>Dekking vóór pensioendatum</translation>
    </message>
    <message>
      <source>What the partner gets after a death before retirement, gross a year.</source>
      <translation>Wat de partner krijgt bij overlijden vóór de pensioendatum, bruto per jaar.</translation>
    </message>
    <message>
      <source>Give an age after {age:age}, when it starts.</source>
      <translation>Geef een leeftijd na {age:age}, wanneer het ingaat.</translation>
    </message>
    <message>
      <source>Only a lijfrente can be given as a capital. Give the amount a year instead.</source>
      <translation>Alleen een lijfrente kunt u als kapitaal invullen. Maak dit veld leeg en geef het bedrag per jaar.</translation>
    </message>
    <message>
      <source>Give the capital or the amount a year, not both.</source>
      <translation>Geef het kapitaal of het bedrag per jaar, niet allebei.</translation>
    </message>
    <message>
      <source>Only for the report.</source>
      <translation>Alleen voor het rapport.</translation>
    </message>
    <message>
      <source>Earns a year</source>
      <translation>Verdient per jaar</translation>
    </message>
    <message>
      <source>Gross, with holiday allowance, for the hours that they work now. Give 0 if they do not work.</source>
      <translation>Bruto, met vakantiegeld, voor de uren die de partner nu werkt. Vul 0 in als de partner niet werkt.</translation>
    </message>
    <message>
      <source>From each age on, they work this share of the hours that they work now.</source>
      <translation>Vanaf elke leeftijd werkt de partner dit deel van de uren van nu.</translation>
    </message>
    <message>
      <source>The age at which their pot pays.</source>
      <translation>De leeftijd waarop het pensioen uit het kapitaal van de partner ingaat.</translation>
    </message>
    <message>
      <source>What comes off their pay before the premium. For part-time work it is that much lower.</source>
      <translation>Het deel van het loon waarover geen premie wordt betaald. Bij deeltijd is het naar verhouding lager.</translation>
    </message>
    <message>
      <source>legal minimum</source>
      <translation>wettelijk min.</translation>
    </message>
    <message>
      <source>The share of their pension that goes on to the participant after a death in retirement.</source>
      <translation>Het deel van het pensioen dat naar de deelnemer gaat als de partner na de pensioendatum overlijdt.</translation>
    </message>
    <message>
      <source>What the participant gets for life if they die in service, as a share of their pay.</source>
      <translation>Wat de deelnemer levenslang krijgt als de partner in dienst overlijdt, als deel van het loon.</translation>
    </message>
    <message>
      <source>Give at most the whole premium of {whole:percent}.</source>
      <translation>Geef hoogstens de hele premie van {whole:percent}.</translation>
    </message>
    <message>
      <source>Standard health premium</source>
      <translation>Standaardpremie</translation>
    </message>
    <message>
      <source>Zorgtoeslag tapers above</source>
      <translation>Zorgtoeslag daalt boven</translation>
    </message>
    <message>
      <source>Own share of that, single</source>
      <translation>Eigen deel daarvan, alleenstaand</translation>
    </message>
    <message>
      <source>Own share of that, couple</source>
      <translation>Eigen deel daarvan, samen</translation>
    </message>
    <message>
      <source>Taper of zorgtoeslag</source>
      <translation>Afbouw van de zorgtoeslag</translation>
    </message>
    <message>
      <source>Zorgtoeslag: most assets, single</source>
      <translation>Zorgtoeslag: vermogensgrens, alleenstaand</translation>
    </message>
    <message>
      <source>Zorgtoeslag: most assets, couple</source>
      <translation>Zorgtoeslag: vermogensgrens, samen</translation>
    </message>
    <message>
      <source>Base rent, single</source>
      <translation>Basishuur, alleenstaand</translation>
    </message>
    <message>
      <source>Base rent, couple</source>
      <translation>Basishuur, samen</translation>
    </message>
    <message>
      <source>Rent is met in full up to</source>
      <translation>Kwaliteitskortingsgrens</translation>
    </message>
    <message>
      <source>Middle band of rent ends at</source>
      <translation>Aftoppingsgrens</translation>
    </message>
    <message>
      <source>Highest rent that counts</source>
      <translation>Hoogste huur die meetelt</translation>
    </message>
    <message>
      <source>Met of the middle band</source>
      <translation>Vergoed tot de aftoppingsgrens</translation>
    </message>
    <message>
      <source>Met of the rent above that</source>
      <translation>Vergoed van de huur daarboven</translation>
    </message>
    <message>
      <source>Huurtoeslag tapers above, single</source>
      <translation>Huurtoeslag daalt boven, alleenstaand</translation>
    </message>
    <message>
      <source>Huurtoeslag tapers above, couple</source>
      <translation>Huurtoeslag daalt boven, samen</translation>
    </message>
    <message>
      <source>Taper of huurtoeslag, single</source>
      <translation>Afbouw huurtoeslag, alleenstaand</translation>
    </message>
    <message>
      <source>Taper of huurtoeslag, couple</source>
      <translation>Afbouw huurtoeslag, samen</translation>
    </message>
    <message>
      <source>Huurtoeslag: most assets, single</source>
      <translation>Huurtoeslag: vermogensgrens, alleenstaand</translation>
    </message>
    <message>
      <source>Huurtoeslag: most assets, couple</source>
      <translation>Huurtoeslag: vermogensgrens, samen</translation>
    </message>
    <message>
      <source>Smallest allowance that is paid</source>
      <translation>Laagste toeslag die wordt betaald</translation>
    </message>
    <message>
      <source>AOW is raised on</source>
      <translation>De AOW stijgt op</translation>
    </message>
    <message>
      <source>Raised AOW, single</source>
      <translation>Verhoogde AOW, alleenstaand</translation>
    </message>
    <message>
      <source>Raised AOW, with a partner</source>
      <translation>Verhoogde AOW, met partner</translation>
    </message>
    <message>
      <source>Less for each uninsured year</source>
      <translation>Korting per onverzekerd jaar</translation>
    </message>
    <message>
      <source>Its holiday allowance</source>
      <translation>Het vakantiegeld daarbij</translation>
    </message>
    <message>
      <source>Part of Anw that is a supplement</source>
      <translation>Tegemoetkoming in de Anw</translation>
    </message>
    <message>
      <source>Earnings that leave Anw whole</source>
      <translation>Inkomen dat de Anw niet verlaagt</translation>
    </message>
    <message>
      <source>RVU without a levy, up to</source>
      <translation>RVU zonder heffing, tot</translation>
    </message>
    <message>
      <source>In these last years before AOW</source>
      <translation>In deze laatste jaren vóór de AOW</translation>
    </message>
    <message>
      <source>Highest short lijfrente</source>
      <translation>Hoogste tijdelijke lijfrente</translation>
    </message>
    <message>
      <source>Its shortest term</source>
      <translation>De kortste looptijd daarvan</translation>
    </message>
    <message>
      <source>Any other runs past AOW age for</source>
      <translation>Elke andere loopt na de AOW nog</translation>
    </message>
    <message>
      <source>Latest start after the AOW year</source>
      <translation>Uiterste ingang na het AOW-jaar</translation>
    </message>
    <message>
      <source>A year, in today's euros.</source>
      <translation>Per jaar, in euro's van nu.</translation>
    </message>
    <message>
      <source>A month, in today's euros.</source>
      <translation>Per maand, in euro's van nu.</translation>
    </message>
    <message>
      <source>Imputed rent (eigenwoningforfait)</source>
      <translation>Eigenwoningforfait</translation>
    </message>
    <message>
      <source>Up to a WOZ value of</source>
      <translation>Tot een WOZ-waarde van</translation>
    </message>
    <message>
      <source>Imputed rent above that value</source>
      <translation>Forfait boven die waarde</translation>
    </message>
    <message>
      <source>Relief for a small debt (Hillen)</source>
      <translation>Aftrek bij kleine schuld (Hillen)</translation>
    </message>
    <message>
      <source>That relief falls each year by</source>
      <translation>Die aftrek daalt per jaar met</translation>
    </message>
    <message>
      <source>End of bracket 1</source>
      <translation>Einde schijf 1</translation>
    </message>
    <message>
      <source>The same, born before 1946</source>
      <translation>Idem, geboren vóór 1946</translation>
    </message>
    <message>
      <source>End of bracket 2</source>
      <translation>Einde schijf 2</translation>
    </message>
    <message>
      <source>Rate 1, below AOW age</source>
      <translation>Tarief 1, onder AOW-leeftijd</translation>
    </message>
    <message>
      <source>Rate 1, from AOW age</source>
      <translation>Tarief 1, vanaf AOW-leeftijd</translation>
    </message>
    <message>
      <source>Rate 2</source>
      <translation>Tarief 2</translation>
    </message>
    <message>
      <source>Rate 3</source>
      <translation>Tarief 3</translation>
    </message>
    <message>
      <source>General tax credit</source>
      <translation>Algemene heffingskorting</translation>
    </message>
    <message>
      <source>Taper of the general credit</source>
      <translation>Afbouw algemene heffingskorting</translation>
    </message>
    <message>
      <source>General credit from AOW age</source>
      <translation>Heffingskorting vanaf AOW-leeftijd</translation>
    </message>
    <message>
      <source>Its taper from AOW age</source>
      <translation>Afbouw daarvan vanaf AOW-leeftijd</translation>
    </message>
    <message>
      <source>General credit tapers above</source>
      <translation>Heffingskorting bouwt af boven</translation>
    </message>
    <message>
      <source>Credit for work: salary 1</source>
      <translation>Arbeidskorting: salaris 1</translation>
    </message>
    <message>
      <source>The credit at salary 1</source>
      <translation>De korting bij salaris 1</translation>
    </message>
    <message>
      <source>Credit for work: salary 2</source>
      <translation>Arbeidskorting: salaris 2</translation>
    </message>
    <message>
      <source>The credit at salary 2</source>
      <translation>De korting bij salaris 2</translation>
    </message>
    <message>
      <source>Credit for work: salary 3</source>
      <translation>Arbeidskorting: salaris 3</translation>
    </message>
    <message>
      <source>The credit at salary 3</source>
      <translation>De korting bij salaris 3</translation>
    </message>
    <message>
      <source>Its taper above salary 3</source>
      <translation>De afbouw boven salaris 3</translation>
    </message>
    <message>
      <source>Elderly person's credit</source>
      <translation>Ouderenkorting</translation>
    </message>
    <message>
      <source>Taper of the elderly credit</source>
      <translation>Afbouw ouderenkorting</translation>
    </message>
    <message>
      <source>Elderly credit tapers above</source>
      <translation>Ouderenkorting bouwt af boven</translation>
    </message>
    <message>
      <source>Extra credit when single</source>
      <translation>Alleenstaandeouderenkorting</translation>
    </message>
    <message>
      <source>Zvw contribution</source>
      <translation>Zorgbijdrage (Zvw)</translation>
    </message>
    <message>
      <source>Zvw is due up to</source>
      <translation>Zorgbijdrage geldt tot</translation>
    </message>
    <message>
      <source>Bracket 2 must end above bracket 1.</source>
      <translation>Schijf 2 moet boven schijf 1 eindigen.</translation>
    </message>
    <message>
      <source>Give a salary between salary 1 and salary 3.</source>
      <translation>Geef een salaris tussen salaris 1 en salaris 3.</translation>
    </message>
    <message>
      <source>Lowest franchise</source>
      <translation>Laagste franchise</translation>
    </message>
    <message>
      <source>Highest premium</source>
      <translation>Hoogste premie</translation>
    </message>
    <message>
      <source>Highest pensionable salary</source>
      <translation>Hoogste pensioengevend salaris</translation>
    </message>
    <message>
      <source>Earliest start before AOW</source>
      <translation>Vroegste ingang vóór de AOW</translation>
    </message>
    <message>
      <source>Latest start after AOW</source>
      <translation>Laatste ingang na de AOW</translation>
    </message>
    <message>
      <source>Largest reserve</source>
      <translation>Grootste reserve</translation>
    </message>
    <message>
      <source>Most that fills a reserve</source>
      <translation>Hoogste vulling van de reserve</translation>
    </message>
    <message>
      <source>Longest spreading of shocks</source>
      <translation>Langste spreiding van schokken</translation>
    </message>
    <message>
      <source>Risk premium that may be counted</source>
      <translation>In te rekenen risicopremie</translation>
    </message>
    <message>
      <source>Legal equity return</source>
      <translation>Wettelijk aandelenrendement</translation>
    </message>
    <message>
      <source>Lowest low over high</source>
      <translation>Laagste verhouding laag/hoog</translation>
    </message>
    <message>
      <source>Highest partner's pension</source>
      <translation>Hoogste partnerpensioen</translation>
    </message>
    <message>
      <source>Highest cover before retirement</source>
      <translation>Hoogste dekking vóór pensioendatum</translation>
    </message>
    <message>
      <source>Outside high-low before AOW</source>
      <translation>Buiten hoog-laag vóór de AOW</translation>
    </message>
    <message>
      <source>Largest lump sum</source>
      <translation>Hoogste bedrag ineens</translation>
    </message>
    <message>
      <source>Lump sum possible from</source>
      <translation>Bedrag ineens mogelijk vanaf</translation>
    </message>
    <message>
      <source>Extra room for compensation</source>
      <translation>Extra ruimte voor compensatie</translation>
    </message>
    <message>
      <source>Compensation possible until</source>
      <translation>Compensatie mogelijk tot en met</translation>
    </message>
    <message>
      <source>Valid from</source>
      <translation>Geldig vanaf</translation>
    </message>
    <message>
      <source>Valid until</source>
      <translation>Geldig tot en met</translation>
    </message>
    <message>
      <source>Provisional</source>
      <translation>Voorlopig</translation>
    </message>
    <message>
      <source>The law has not fixed these figures yet.</source>
      <translation>De wet heeft deze cijfers nog niet vastgesteld.</translation>
    </message>
    <message>
      <source>AOW amounts</source>
      <translation>AOW-bedragen</translation>
    </message>
    <message>
      <source>Zorgtoeslag and huurtoeslag</source>
      <translation>Zorgtoeslag en huurtoeslag</translation>
    </message>
    <message>
      <source>Tax on savings (box 3)</source>
      <translation>Belasting op vermogen (box 3)</translation>
    </message>
    <message>
      <source>Tax on the own home</source>
      <translation>Belasting op de eigen woning</translation>
    </message>
    <message>
      <source>Anw, RVU and lijfrente</source>
      <translation>Anw, RVU en lijfrente</translation>
    </message>
    <message>
      <source>Legal limits</source>
      <translation>Wettelijke grenzen</translation>
    </message>
    <message>
      <source>The tax, AOW and legal figures of {year} are provisional.</source>
      <translation>De regels en bedragen voor belasting en AOW van {year} staan nog niet vast.</translation>
    </message>
    <message>
      <source>Free of tax, for each person</source>
      <translation>Vrijgesteld, per persoon</translation>
    </message>
    <message>
      <source>Deemed return on a bank balance</source>
      <translation>Forfaitair rendement op banktegoed</translation>
    </message>
    <message>
      <source>Deemed return on investments</source>
      <translation>Forfaitair rendement op beleggingen</translation>
    </message>
    <message>
      <source>Tax on that return</source>
      <translation>Belasting over dat rendement</translation>
    </message>
    <message>
      <source>Paid through</source>
      <translation>Tot en met</translation>
    </message>
    <message>
      <source>Or until retirement, if that comes first.</source>
      <translation>Of tot het pensioen, als dat eerder is.</translation>
    </message>
    <message>
      <source>One sum</source>
      <translation>Eenmalige storting</translation>
    </message>
    <message>
      <source>It goes into the pot today.</source>
      <translation>Die gaat vandaag in het kapitaal.</translation>
    </message>
    <message>
      <source>Extra premium by age</source>
      <translation>Extra premie per leeftijd</translation>
    </message>
    <message>
      <source>By the age on the day of the change. It takes the place of the one extra premium.</source>
      <translation>Naar de leeftijd op de dag van de overgang. Dit komt in de plaats van de ene extra premie.</translation>
    </message>
    <message>
      <source>Paid as salary</source>
      <translation>Betaald als loon</translation>
    </message>
    <message>
      <source>The extra premium is then taxed as pay, and does not go into the pension.</source>
      <translation>De extra premie wordt dan belast als loon, en gaat niet naar het pensioen.</translation>
    </message>
    <message>
      <source>Give each step an age and a premium. In a case file: [[20, 0.1], [25, 0.12]].</source>
      <translation>Geef elke trede een leeftijd en een premie. In een dossierbestand: [[20, 0.1], [25, 0.12]].</translation>
    </message>
    <message>
      <source>The ages must rise, but {age} comes after {earlier}.</source>
      <translation>De leeftijden moeten oplopen, maar {age} komt na {earlier}.</translation>
    </message>
    <message>
      <source>{age} is no age from 0 to 100.</source>
      <translation>{age} is geen leeftijd van 0 tot 100.</translation>
    </message>
    <message>
      <source>The premium from age {age} must lie between 0% and 100%. In a case file, 12% is 0.12.</source>
      <translation>De premie vanaf {age} jaar moet tussen 0% en 100% liggen. In een dossierbestand is 12% 0.12.</translation>
    </message>
    <message>
      <source>The ladder has a gap: it starts at {age:years}, and until then nothing is paid.</source>
      <translation>De staffel heeft een gat: hij begint met {age:years} jaar, en tot dan wordt niets betaald.</translation>
    </message>
    <message>
      <source>The ladder may have a gap: without a step at {missing:years}, that from {age:years} goes on.</source>
      <translation>De staffel heeft misschien een gat: zonder trede met {missing:years} jaar loopt die van {age:years} door.</translation>
    </message>
    <message>
      <source>The age at which this pension starts, in years and months: 68, or 67 y 3 m.</source>
      <translation>De leeftijd waarop dit pensioen ingaat, in jaren en maanden: 68, of 67 j 3 m.</translation>
    </message>
    <message>
      <source>Full-time salary a year</source>
      <translation>Voltijdsalaris per jaar</translation>
    </message>
    <message>
      <source>Gross, with holiday allowance, for a full week.</source>
      <translation>Bruto, met vakantiegeld, voor een volle werkweek.</translation>
    </message>
    <message>
      <source>100% is full-time.</source>
      <translation>100% is voltijd.</translation>
    </message>
    <message>
      <source>Salary and premiums end then, and so does the cover for a partner. The pension can start later.</source>
      <translation>Salaris en premie stoppen dan, en ook de dekking voor een partner. Het pensioen kan later ingaan.</translation>
    </message>
    <message>
      <source>retirement age</source>
      <translation>pensioenleeftijd</translation>
    </message>
    <message>
      <source>From each age on, this working time holds. Three days of five is 60%.</source>
      <translation>Vanaf elke leeftijd geldt dit deeltijdpercentage. Drie van de vijf dagen is 60%.</translation>
    </message>
    <message>
      <source>Pay rises on top of the general rise in wages.</source>
      <translation>Salarisstijging boven op de algemene loonstijging.</translation>
    </message>
    <message>
      <source>What is in the pot, or the value of the rights built up.</source>
      <translation>Het opgebouwde kapitaal in een premieregeling, of de waarde van de aanspraken.</translation>
    </message>
    <message>
      <source>They count towards the average pension base.</source>
      <translation>Ze tellen mee voor de gemiddelde pensioengrondslag.</translation>
    </message>
    <message>
      <source>Pension built up, a year</source>
      <translation>Opgebouwd pensioen per jaar</translation>
    </message>
    <message>
      <source>As the statement of an average-pay or final-pay scheme gives it. It counts beside any capital.</source>
      <translation>Zoals het op het overzicht van een middelloon- of eindloonregeling staat. Het telt naast eventueel kapitaal.</translation>
    </message>
    <message>
      <source>Starting age of that pension</source>
      <translation>Ingangsleeftijd van dit pensioen</translation>
    </message>
    <message>
      <source>For another retirement age it is converted.</source>
      <translation>Bij een andere pensioenleeftijd wordt het omgerekend.</translation>
    </message>
    <message>
      <source>The partner's pension on the statement, as a share of the pension built up. Often 70%. It also comes with what a fund still builds up. Only the difference from the wanted share is exchanged.</source>
      <translation>Het partnerpensioen op het pensioenoverzicht, als deel van het opgebouwde pensioen. Vaak 70%. Het hoort ook bij wat een fonds nog opbouwt. Alleen het verschil met het gewenste deel wordt uitgeruild.</translation>
    </message>
    <message>
      <source>Employer and employee together, as a share of the pension base: salary less franchise.</source>
      <translation>Werkgever en werknemer samen, als deel van de pensioengrondslag: salaris min franchise.</translation>
    </message>
    <message>
      <source>The part of that premium that comes out of the participant's pay, as a share of the pension base.</source>
      <translation>Het deel van die premie dat van het loon van de deelnemer af gaat, als deel van de pensioengrondslag.</translation>
    </message>
    <message>
      <source>The part of the salary that builds no pension, because AOW covers it.</source>
      <translation>Het deel van het salaris waarover geen pensioen wordt opgebouwd, omdat de AOW het dekt.</translation>
    </message>
    <message>
      <source>Salary above this amount builds no pension.</source>
      <translation>Over salaris boven dit bedrag wordt geen pensioen opgebouwd.</translation>
    </message>
    <message>
      <source>Salary cap a year</source>
      <translation>Maximumsalaris per jaar</translation>
    </message>
    <message>
      <source>What the partner gets for life after a death before retirement, as a share of the salary.</source>
      <translation>Wat de partner levenslang krijgt bij overlijden vóór de pensioendatum, als deel van het salaris.</translation>
    </message>
    <message>
      <source>The premium steps by the age at the end of the year.</source>
      <translation>De premie hangt af van de leeftijd aan het eind van het jaar.</translation>
    </message>
    <message>
      <source>Premium by age (ladder)</source>
      <translation>Premie naar leeftijd (staffel)</translation>
    </message>
    <message>
      <source>An extra premium or one sum, for the move to a new scheme.</source>
      <translation>Een extra premie of één bedrag, voor de overgang naar een nieuwe regeling.</translation>
    </message>
    <message>
      <source>Share that starts early</source>
      <translation>Deel dat eerder ingaat</translation>
    </message>
    <message>
      <source>Of what has been built up by then.</source>
      <translation>Van wat dan is opgebouwd.</translation>
    </message>
    <message>
      <source>It starts at age</source>
      <translation>Het gaat in op leeftijd</translation>
    </message>
    <message>
      <source>Paid on top of the scheme's, as a share of the pension base.</source>
      <translation>Boven op die van de regeling, als deel van de pensioengrondslag.</translation>
    </message>
    <message>
      <source>High-low: later pension</source>
      <translation>Hoog-laag: later pensioen</translation>
    </message>
    <message>
      <source>The later pension as a share of the first. Below 100% the pension starts higher; 100% is off.</source>
      <translation>Het latere pensioen als deel van het eerste. Onder 100% begint het pensioen hoger; 100% is uit.</translation>
    </message>
    <message>
      <source>High-low: first period</source>
      <translation>Hoog-laag: eerste periode</translation>
    </message>
    <message>
      <source>How long the first pension lasts before it changes.</source>
      <translation>Hoe lang het eerste pensioen duurt voordat het verandert.</translation>
    </message>
    <message>
      <source>The share of the pension that goes on to the partner after a death in retirement. 70% is usual.</source>
      <translation>Het deel van het pensioen dat naar de partner gaat bij overlijden na de pensioendatum. 70% is gebruikelijk.</translation>
    </message>
    <message>
      <source>A younger partner's pension costs more.</source>
      <translation>Voor een jongere partner is het partnerpensioen duurder.</translation>
    </message>
    <message>
      <source>same age</source>
      <translation>even oud</translation>
    </message>
    <message>
      <source>Until AOW starts, the pension is higher by the gross AOW. For that it is lower for life.</source>
      <translation>Tot de AOW ingaat, komt het bruto AOW-bedrag bij het pensioen. In ruil daarvoor is het pensioen levenslang lager.</translation>
    </message>
    <message>
      <source>The share of the pension's value that is paid at once on the retirement date (bedrag ineens).</source>
      <translation>Het deel van de waarde van het pensioen dat op de pensioendatum in één keer wordt betaald.</translation>
    </message>
    <message>
      <source>A share of the pension starts early. The rest stays invested, and work goes on building it up.</source>
      <translation>Een deel van het pensioen gaat eerder in. De rest blijft belegd, en de opbouw via het werk gaat door.</translation>
    </message>
    <message>
      <source>This table is damaged. Remove the key to get the built-in one.</source>
      <translation>Deze tabel is beschadigd. Verwijder de sleutel om de ingebouwde te krijgen.</translation>
    </message>
    <message>
      <source>Fixed or variable?</source>
      <translation>Vast of variabel?</translation>
    </message>
    <message>
      <source>What will my pension do?</source>
      <translation>Wat doet mijn pensioen?</translation>
    </message>
    <message>
      <source>What can you expect of your pension?</source>
      <translation>Wat kunt u van uw pensioen verwachten?</translation>
    </message>
    <message>
      <source>Outcomes</source>
      <translation>Uitkomsten</translation>
    </message>
    <message>
      <source>Income and partner</source>
      <translation>Inkomen en partner</translation>
    </message>
    <message>
      <source>What if</source>
      <translation>Wat als</translation>
    </message>
    <message>
      <source>Details and costs</source>
      <translation>Details en kosten</translation>
    </message>
    <message>
      <source>The last column says what the pension still buys after twenty years.</source>
      <translation>Koopkracht is wat u voor uw pensioen kunt kopen, vergeleken met het eerste jaar.</translation>
    </message>
    <message>
      <source>Which way of investing?</source>
      <translation>Welke manier van beleggen?</translation>
    </message>
    <message>
      <source>Which way of investing suits you?</source>
      <translation>Welke manier van beleggen past bij u?</translation>
    </message>
    <message>
      <source>Each line is a choice by itself.</source>
      <translation>Elke regel is een aparte keuze.</translation>
    </message>
    <message>
      <source>Year by year</source>
      <translation>Jaar voor jaar</translation>
    </message>
    <message>
      <source>Other ways</source>
      <translation>Andere mogelijkheden</translation>
    </message>
    <message>
      <source>Can I stop earlier?</source>
      <translation>Kan ik eerder stoppen?</translation>
    </message>
    <message>
      <source>Can you stop earlier?</source>
      <translation>Kunt u eerder stoppen?</translation>
    </message>
    <message>
      <source>The two schemes</source>
      <translation>De twee regelingen</translation>
    </message>
    <message>
      <source>Old against new?</source>
      <translation>Oude of nieuwe regeling?</translation>
    </message>
    <message>
      <source>What does the new scheme mean for you?</source>
      <translation>Wat betekent de nieuwe regeling voor u?</translation>
    </message>
    <message>
      <source>Both parts</source>
      <translation>Beide delen</translation>
    </message>
    <message>
      <source>For the client</source>
      <translation>Voor de klant</translation>
    </message>
    <message>
      <source>For the file</source>
      <translation>Voor het dossier</translation>
    </message>
    <message>
      <source>Writing the report</source>
      <translation>Het rapport maken</translation>
    </message>
    <message>
      <source>Good to know</source>
      <translation>Goed om te weten</translation>
    </message>
    <message>
      <source>Nobody knows the future. So we have worked out your pension for many possible futures.</source>
      <translation>Niemand kent de toekomst. Daarom is uw pensioen op heel veel manieren doorgerekend.</translation>
    </message>
    <message>
      <source>Half of them give less than the expected amount, and half more.</source>
      <translation>In de helft van de gevallen krijgt u minder dan verwacht, en in de andere helft meer.</translation>
    </message>
    <message>
      <source>Amounts are in today's euros. So you can compare them with what you spend now.</source>
      <translation>De bedragen zijn in euro's van nu. U kunt ze dus vergelijken met wat u nu uitgeeft.</translation>
    </message>
    <message>
      <source>What suits you</source>
      <translation>Wat bij u past</translation>
    </message>
    <message>
      <source>The contracts in plain words</source>
      <translation>De contracten in gewone taal</translation>
    </message>
    <message>
      <source>If one of you dies</source>
      <translation>Als een van u overlijdt</translation>
    </message>
    <message>
      <source>A lump sum</source>
      <translation>Een bedrag ineens</translation>
    </message>
    <message>
      <source>If you choose otherwise</source>
      <translation>Als u anders kiest</translation>
    </message>
    <message>
      <source>If things go wrong</source>
      <translation>Tegenvallers</translation>
    </message>
    <message>
      <source>What we have assumed</source>
      <translation>Waar we van uitgaan</translation>
    </message>
    <message>
      <source>The advisor's notes</source>
      <translation>Notities van de adviseur</translation>
    </message>
    <message>
      <source>Why your advisor advises {name}</source>
      <translation>Waarom uw adviseur {name} aanraadt</translation>
    </message>
    <message>
      <source>How to read this</source>
      <translation>Zo leest u dit</translation>
    </message>
    <message>
      <source>a premium of on average {rate:percent} of the salary above the franchise</source>
      <translation>een premie van gemiddeld {rate:percent} van het salaris boven de franchise</translation>
    </message>
    <message>
      <source>needs of {amount:monthly} net a month</source>
      <translation>uitgaven van {amount:monthly} netto per maand</translation>
    </message>
    <message>
      <source>Costs have been taken off. Tell your advisor if any of this is wrong.</source>
      <translation>De kosten zijn er al af. Klopt er iets niet? Zeg het dan tegen uw adviseur.</translation>
    </message>
    <message>
      <source>Your details</source>
      <translation>Uw gegevens</translation>
    </message>
    <message>
      <source>{value}… The rest is in your advisor's file.</source>
      <translation>{value}… De rest staat in het dossier van uw adviseur.</translation>
    </message>
    <message>
      <source>The client's answers and the advice</source>
      <translation>De antwoorden van de klant en het advies</translation>
    </message>
    <message>
      <source>The answer in figures</source>
      <translation>Het antwoord in cijfers</translation>
    </message>
    <message>
      <source>Inputs and provenance</source>
      <translation>Invoer en herkomst</translation>
    </message>
    <message>
      <source>The quotes</source>
      <translation>De offertes</translation>
    </message>
    <message>
      <source>What is guaranteed</source>
      <translation>Wat is gegarandeerd?</translation>
    </message>
    <message>
      <source>Over time</source>
      <translation>Door de tijd</translation>
    </message>
    <message>
      <source>The risk of each contract</source>
      <translation>Het risico van elk contract</translation>
    </message>
    <message>
      <source>The range of outcomes</source>
      <translation>De mogelijke uitkomsten</translation>
    </message>
    <message>
      <source>Protection levels</source>
      <translation>Beschermingsniveaus</translation>
    </message>
    <message>
      <source>Beside the paper</source>
      <translation>Naast de studie</translation>
    </message>
    <message>
      <source>The contracts' own figures</source>
      <translation>Kengetallen van de contracten</translation>
    </message>
    <message>
      <source>All figures</source>
      <translation>Alle cijfers</translation>
    </message>
    <message>
      <source>This pension is being paid, and is taken to stay the same in euros.</source>
      <translation>Dit pensioen is ingegaan. We nemen aan dat het bedrag niet meer verandert.</translation>
    </message>
    <message>
      <source>The amount is certain only once the fixed pension has been bought.</source>
      <translation>Het bedrag staat pas vast als u het vaste pensioen hebt gekocht.</translation>
    </message>
    <message>
      <source>Only the fixed part is certain, once it has been bought.</source>
      <translation>Alleen het vaste deel is zeker, zodra u dat hebt gekocht.</translation>
    </message>
    <message>
      <source>This contract guarantees no amount.</source>
      <translation>Dit contract garandeert geen bedrag.</translation>
    </message>
    <message>
      <source>Until then, nothing is guaranteed.</source>
      <translation>Tot die tijd hebt u geen garantie.</translation>
    </message>
    <message>
      <source>The protection level is an aim, not a guarantee. Your pension can be lower.</source>
      <translation>Het beschermingsniveau is een doel, geen garantie. Uw pensioen kan lager zijn.</translation>
    </message>
    <message>
      <source>The old law ends before {day}. This route is only the yardstick for the others.</source>
      <translation>De oude wet geldt tot {day}. Deze route is er alleen om de andere mee te vergelijken.</translation>
    </message>
    <message>
      <source>The premium is at most {limit:share} of the pension base. An insurer or PPI must have the transition plan by {day} (Pensioenwet, art. 150d).</source>
      <translation>De premie is hoogstens {limit:share} van de pensioengrondslag. Een verzekeraar of PPI moet het transitieplan uiterlijk {day} hebben (Pensioenwet, art. 150d).</translation>
    </message>
    <message>
      <source>As for a flat premium. Compensation is spread evenly, ends by {day}, and goes to newcomers of the same age too (Pensioenwet, art. 150f). With the premium it is at most {limit:share} (Wet LB, art. 38s).</source>
      <translation>Zoals bij een vlakke premie. De compensatie is gelijk over de tijd verdeeld, stopt uiterlijk {day} en geldt ook voor nieuwe werknemers van dezelfde leeftijd (Pensioenwet, art. 150f). Samen met de premie is het hoogstens {limit:share} (Wet LB, art. 38s).</translation>
    </message>
    <message>
      <source>As for a flat premium. The compensation is taxed as pay, bears employer's charges and builds up no pension. Here only present staff get it: have that checked against the rules on equal treatment.</source>
      <translation>Zoals bij een vlakke premie. De compensatie is belast als loon, er komen werkgeverslasten bij, en er wordt geen pensioen over opgebouwd. Hier krijgt alleen het huidige personeel deze compensatie. Laat toetsen of dat mag volgens de regels voor gelijke behandeling.</translation>
    </message>
    <message>
      <source>The premium must have risen with age on {day}, and the scheme may not be solidary. It holds only for those who build up pension before newcomers go flat (Pensioenwet, art. 220e). No transition plan is needed, but the partner's pension must still change.</source>
      <translation>De premie moet op {day} al met de leeftijd zijn gestegen, en de regeling mag niet solidair zijn. Het geldt alleen voor wie al opbouwt voordat nieuwe werknemers een vlakke premie krijgen (eerbiedigende werking, Pensioenwet, art. 220e). Een transitieplan is niet nodig. Het partnerpensioen moet wel veranderen.</translation>
    </message>
    <message>
      <source>The compensation ends on {day}, before the change. Give a later day.</source>
      <translation>De compensatie stopt op {day}, vóór de overgang. Geef een latere dag.</translation>
    </message>
    <message>
      <source>The old scheme cannot go on from {day}.</source>
      <translation>De oude regeling mag vanaf {day} niet meer.</translation>
    </message>
    <message>
      <source>The change must be made by {day}. The valuation date, on which it is made here, is later.</source>
      <translation>De overgang moet uiterlijk {day} zijn. Hier is die op de rekendatum, en dat is later.</translation>
    </message>
    <message>
      <source>The franchise is {franchise:euro}, and tax law asks for at least {limit:euro}.</source>
      <translation>De franchise is {franchise:euro}. Fiscaal moet die minstens {limit:euro} zijn.</translation>
    </message>
    <message>
      <source>The salary cap is {cap:euro}, and tax law counts salary up to {limit:euro}.</source>
      <translation>Het maximumsalaris is {cap:euro}. Fiscaal telt het salaris mee tot {limit:euro}.</translation>
    </message>
    <message>
      <source>The new scheme's premium rises with age. Give it one rate for all.</source>
      <translation>De premie van de nieuwe regeling stijgt met de leeftijd. Geef één percentage voor iedereen.</translation>
    </message>
    <message>
      <source>A premium of {rate:percent} is above the legal {limit:share}.</source>
      <translation>Een premie van {rate:percent} is hoger dan de wettelijke {limit:share}.</translation>
    </message>
    <message>
      <source>The new law has no average-pay schemes. Choose another kind for the new scheme.</source>
      <translation>De nieuwe wet kent geen middelloon. Kies een andere soort voor de nieuwe regeling.</translation>
    </message>
    <message>
      <source>At age {age} premium and compensation come to {rate:percent}, above the legal {limit:share}.</source>
      <translation>Bij {age} jaar zijn premie en compensatie samen {rate:percent}. Dat is meer dan de wettelijke {limit:share}.</translation>
    </message>
    <message>
      <source>The old scheme has no ladder to keep.</source>
      <translation>De oude regeling heeft geen staffel om te houden.</translation>
    </message>
    <message>
      <source>A solidary scheme may not have a ladder.</source>
      <translation>Een solidaire regeling mag geen staffel hebben.</translation>
    </message>
    <message>
      <source>premiums that are worth as much as in the old scheme</source>
      <translation>premies die evenveel waard zijn als in de oude regeling</translation>
    </message>
    <message>
      <source>the same expected pension as in the old scheme</source>
      <translation>hetzelfde verwachte pensioen als in de oude regeling</translation>
    </message>
    <message>
      <source>a pension that is worth as much as in the old scheme</source>
      <translation>een pensioen dat evenveel waard is als in de oude regeling</translation>
    </message>
    <message>
      <source>The compensation is the new scheme's own table by age. It is paid through {day}.</source>
      <translation>De compensatie volgt de tabel per leeftijd van de nieuwe regeling. Ze wordt betaald tot en met {day}.</translation>
    </message>
    <message>
      <source>The aim is {aim}.</source>
      <translation>Het doel is: {aim}.</translation>
    </message>
    <message>
      <source>For the present staff the table gives about {share:share} of what that needs.</source>
      <translation>Het huidige personeel krijgt met de tabel ongeveer {share:share} van wat daarvoor nodig is.</translation>
    </message>
    <message>
      <source>No compensation is needed for {aim}.</source>
      <translation>Er is geen compensatie nodig voor {aim}.</translation>
    </message>
    <message>
      <source>The compensation is solved by age, for {aim}. It is paid through {day}.</source>
      <translation>De compensatie is per leeftijd berekend, voor {aim}. Ze wordt betaald tot en met {day}.</translation>
    </message>
    <message>
      <source>At some ages the legal limit keeps it below what is needed.</source>
      <translation>Bij sommige leeftijden is ze door de wettelijke grens lager dan nodig.</translation>
    </message>
    <message>
      <source>The budget pays for {share:share} of it, at every age.</source>
      <translation>Met het budget kan bij elke leeftijd {share:share} daarvan worden betaald.</translation>
    </message>
    <message>
      <source>Compensation by age</source>
      <translation>Compensatie per leeftijd</translation>
    </message>
    <message>
      <source>Share of the pension base</source>
      <translation>Deel van de pensioengrondslag</translation>
    </message>
    <message>
      <source>+{years}</source>
      <translation>+{years}</translation>
    </message>
    <message>
      <source>Age 43 is in row 40, under +3.</source>
      <translation>De leeftijd 43 staat in rij 40, onder +3.</translation>
    </message>
    <message>
      <source>Compensation by age, as a share of the pension base</source>
      <translation>Compensatie per leeftijd, als deel van de pensioengrondslag</translation>
    </message>
    <message>
      <source>The age on {day} counts, and the rate then stays the same.</source>
      <translation>De leeftijd op {day} telt. Daarna blijft het percentage gelijk.</translation>
    </message>
    <message>
      <source>Cost to the employer</source>
      <translation>Kosten voor de werkgever</translation>
    </message>
    <message>
      <source>For a full-time salary of {salary:euro}, with {charges:percent} employer's charges on wages up to {limit:euro}. In the pension the whole gross amount would be invested, and taxed only when it is paid out.</source>
      <translation>Bij een voltijdsalaris van {salary:euro}, met {charges:percent} werkgeverslasten over het loon tot {limit:euro}. In het pensioen zou het hele brutobedrag worden belegd. De belasting komt dan pas bij de uitkering.</translation>
    </message>
    <message>
      <source>Compensation as salary, a month</source>
      <translation>Compensatie als loon, per maand</translation>
    </message>
    <message>
      <source>Nobody on the list still builds up pension, so no route costs the employer anything.</source>
      <translation>Niemand op de lijst bouwt nog pensioen op. Geen enkele route kost de werkgever dus iets.</translation>
    </message>
    <message>
      <source>the old scheme</source>
      <translation>de oude regeling</translation>
    </message>
    <message>
      <source>a flat premium without compensation</source>
      <translation>een vlakke premie zonder compensatie</translation>
    </message>
    <message>
      <source>a flat premium with compensation in the pension</source>
      <translation>een vlakke premie met compensatie in het pensioen</translation>
    </message>
    <message>
      <source>a flat premium with compensation in salary</source>
      <translation>een vlakke premie met compensatie in het loon</translation>
    </message>
    <message>
      <source>keeping the ladder</source>
      <translation>de staffel houden</translation>
    </message>
    <message>
      <source>The proposal is {route}.</source>
      <translation>Het voorstel is: {route}.</translation>
    </message>
    <message>
      <source>Not allowed on these terms.</source>
      <translation>Op deze voorwaarden mag dit niet.</translation>
    </message>
    <message>
      <source>It costs the employer {amount:euro}, against {old:euro} for the old scheme.</source>
      <translation>Dat kost de werkgever {amount:euro}, tegen {old:euro} voor de oude regeling.</translation>
    </message>
    <message>
      <source>These are present values: all that the employer pays until about {year}, at today's worth.</source>
      <translation>Dit zijn contante waarden: alles wat de werkgever tot ongeveer {year} betaalt, omgerekend naar nu.</translation>
    </message>
    <message>
      <source>On these terms the law allows none of the routes.</source>
      <translation>Op deze voorwaarden staat de wet geen van de routes toe.</translation>
    </message>
    <message>
      <source>Nobody needs compensation.</source>
      <translation>Niemand heeft compensatie nodig.</translation>
    </message>
    <message>
      <source>The cost of {route} is {amount:euro}.</source>
      <translation>De kosten van {route} zijn {amount:euro}.</translation>
    </message>
    <message>
      <source>The compensation makes up about {share:share} of the loss.</source>
      <translation>De compensatie maakt ongeveer {share:share} van het verlies goed.</translation>
    </message>
    <message>
      <source>Keeping the ladder costs {amount:euro}.</source>
      <translation>De staffel houden kost {amount:euro}.</translation>
    </message>
    <message>
      <source>With the ladder kept, present staff lose no premium at all.</source>
      <translation>Blijft de staffel, dan verliest het huidige personeel helemaal geen premie.</translation>
    </message>
    <message>
      <source>A flat premium without compensation costs {amount:euro}.</source>
      <translation>Een vlakke premie zonder compensatie kost {amount:euro}.</translation>
    </message>
    <message>
      <source>The budget for compensation is {amount:euro}: a present value, for all years together.</source>
      <translation>Het budget voor compensatie is {amount:euro}: een contante waarde, voor alle jaren samen.</translation>
    </message>
    <message>
      <source>The same table costs {pension:euro} in the pension and {salary:euro} as salary.</source>
      <translation>Dezelfde compensatietabel kost {pension:euro} in het pensioen en {salary:euro} als loon.</translation>
    </message>
    <message>
      <source>As salary it bears employer's charges, but newcomers do not get it.</source>
      <translation>Bij loon komen er werkgeverslasten bij, maar nieuwe werknemers krijgen dan geen compensatie.</translation>
    </message>
    <message>
      <source>As salary it bears employer's charges.</source>
      <translation>Bij loon komen er werkgeverslasten bij.</translation>
    </message>
    <message>
      <source>The cheaper route is {first}: {amount:euro}, against {other:euro} for {second}.</source>
      <translation>De goedkoopste van de twee routes is {first}: {amount:euro}, tegen {other:euro} voor {second}.</translation>
    </message>
    <message>
      <source>Two routes cost about the same: {first} ({amount:euro}) and {second} ({other:euro}).</source>
      <translation>Twee routes kosten ongeveer evenveel: {first} ({amount:euro}) en {second} ({other:euro}).</translation>
    </message>
    <message>
      <source>Of the routes that limit the loss, {first} costs least: {amount:euro}, against {other:euro} for {second}.</source>
      <translation>Van de routes die het verlies beperken, kost {first} het minst: {amount:euro}, tegen {other:euro} voor {second}.</translation>
    </message>
    <message>
      <source>Staff leave at a rate that depends on their age.</source>
      <translation>Het verloop hangt af van de leeftijd.</translation>
    </message>
    <message>
      <source>Each year {rate} of the staff leaves.</source>
      <translation>Elk jaar vertrekt {rate} van het personeel.</translation>
    </message>
    <message>
      <source>Nobody is taken to leave before retirement.</source>
      <translation>We nemen aan dat niemand vóór het pensioen vertrekt.</translation>
    </message>
    <message>
      <source>Those who leave or retire are replaced.</source>
      <translation>Wie vertrekt of met pensioen gaat, wordt vervangen.</translation>
    </message>
    <message>
      <source>Nobody joins.</source>
      <translation>Er komt niemand bij.</translation>
    </message>
    <message>
      <source>Employees counted: {count:whole}. Rows that could not be used, and are in no total: {bad:whole}.</source>
      <translation>Meegetelde werknemers: {count:whole}. Rijen die niet bruikbaar waren en in geen enkel totaal zitten: {bad:whole}.</translation>
    </message>
    <message>
      <source>Employees counted: {count:whole}. No row had to be left out.</source>
      <translation>Meegetelde werknemers: {count:whole}. Alle rijen waren bruikbaar.</translation>
    </message>
    <message>
      <source>ends</source>
      <translation>stopt</translation>
    </message>
    <message>
      <source>check first</source>
      <translation>toetsen</translation>
    </message>
    <message>
      <source>Route</source>
      <translation>Route</translation>
    </message>
    <message>
      <source>Present value</source>
      <translation>Contante waarde</translation>
    </message>
    <message>
      <source>First twelve months</source>
      <translation>Eerste twaalf maanden</translation>
    </message>
    <message>
      <source>{first} through {last}</source>
      <translation>{first} t/m {last}</translation>
    </message>
    <message>
      <source>Allowed?</source>
      <translation>Mag het?</translation>
    </message>
    <message>
      <source>★ is the route that was entered as the proposal; the letters tell of it.</source>
      <translation>★ is de route die als voorstel is ingevuld; daarover gaan de brieven.</translation>
    </message>
    <message>
      <source>Own contributions have been taken off.</source>
      <translation>Eigen bijdragen zijn eraf gehaald.</translation>
    </message>
    <message>
      <source>Each route has its own legal conditions, which follow below.</source>
      <translation>Elke route heeft eigen wettelijke voorwaarden. Die staan verderop.</translation>
    </message>
    <message>
      <source>A fund's premium is taken to stay as it is today.</source>
      <translation>We nemen aan dat de premie van een fonds blijft zoals nu.</translation>
    </message>
    <message>
      <source>What each route costs the employer, in today's euros</source>
      <translation>Wat elke route de werkgever kost, in euro's van nu</translation>
    </message>
    <message>
      <source>Ten years alone favour the ladder.</source>
      <translation>Over tien jaar gerekend lijkt de staffel te gunstig.</translation>
    </message>
    <message>
      <source>The compensation is paid in the first years.</source>
      <translation>De compensatie wordt in de eerste jaren betaald.</translation>
    </message>
    <message>
      <source>The ladder's dear years come later.</source>
      <translation>De dure jaren van de staffel komen later.</translation>
    </message>
    <message>
      <source>Check first</source>
      <translation>Eerst toetsen</translation>
    </message>
    <message>
      <source>A flat premium of {rate:rate} is cost-neutral: in the first twelve months it gives the same total premium as the old scheme. The new scheme has {entered:rate}.</source>
      <translation>Een vlakke premie van {rate:rate} is kostenneutraal: de totale premie is dan in de eerste twaalf maanden gelijk aan die van de oude regeling. De nieuwe regeling heeft {entered:rate}.</translation>
    </message>
    <message>
      <source>A budget of {amount:euro} pays for {rate:rate}.</source>
      <translation>Met een budget van {amount:euro} kan de premie {rate:rate} zijn.</translation>
    </message>
    <message>
      <source>The employer's cost a year, in today's euros</source>
      <translation>De kosten voor de werkgever per jaar, in euro's van nu</translation>
    </message>
    <message>
      <source>The first year counts from {day}.</source>
      <translation>Het eerste jaar telt vanaf {day}.</translation>
    </message>
    <message>
      <source>nobody</source>
      <translation>niemand</translation>
    </message>
    <message>
      <source>“With compensation” means in the pension. Paid as salary, it leaves the pension as it is without.</source>
      <translation>“Met compensatie” betekent: in het pensioen. Bij compensatie in het loon is het pensioen gelijk aan dat zonder compensatie.</translation>
    </message>
    <message>
      <source>Without compensation</source>
      <translation>Zonder compensatie</translation>
    </message>
    <message>
      <source>With compensation</source>
      <translation>Met compensatie</translation>
    </message>
    <message>
      <source>some</source>
      <translation>een deel</translation>
    </message>
    <message>
      <source>fewer than {count}</source>
      <translation>minder dan {count}</translation>
    </message>
    <message>
      <source>more than {count}</source>
      <translation>meer dan {count}</translation>
    </message>
    <message>
      <source>With the proposal, {losing} of the {count:whole} employees can expect a lower pension.</source>
      <translation>Met het voorstel is het verwachte pensioen lager voor {losing} van de {count:whole} werknemers.</translation>
    </message>
    <message>
      <source>With the proposal, none of the {count:whole} employees can expect a lower pension.</source>
      <translation>Met het voorstel is het verwachte pensioen voor geen van de {count:whole} werknemers lager.</translation>
    </message>
    <message>
      <source>In bad weather the pension is lower for {count} of the employees.</source>
      <translation>Zit het tegen, dan is het pensioen lager voor {count} van de werknemers.</translation>
    </message>
    <message>
      <source>For {count} it is worth less.</source>
      <translation>Voor {count} van de werknemers is het minder waard.</translation>
    </message>
    <message>
      <source>Compensation in salary adds nothing to the pension.</source>
      <translation>Compensatie in het loon maakt het pensioen niet hoger.</translation>
    </message>
    <message>
      <source>{route}: a lower expected pension for {losing}, and in bad weather for {unlucky}.</source>
      <translation>{route}: het verwachte pensioen is voor {losing} lager. Zit het tegen, dan voor {unlucky}.</translation>
    </message>
    <message>
      <source>For comparison, the routes that are not proposed.</source>
      <translation>Ter vergelijking volgen de routes die niet het voorstel zijn.</translation>
    </message>
    <message>
      <source>Apart from that, the own contribution goes from {old} to {new} of the pension base.</source>
      <translation>Daarnaast gaat de eigen bijdrage van {old} naar {new} van de pensioengrondslag.</translation>
    </message>
    <message>
      <source>Premiums worth less</source>
      <translation>Premies minder waard</translation>
    </message>
    <message>
      <source>Pension worth less</source>
      <translation>Pensioen minder waard</translation>
    </message>
    <message>
      <source>Lower expected pension</source>
      <translation>Lager verwacht pensioen</translation>
    </message>
    <message>
      <source>Lower in bad weather</source>
      <translation>Lager als het tegenzit</translation>
    </message>
    <message>
      <source>Counted from 0.5% of the expected pension, and otherwise from {share:share}, for someone who stays until retirement.</source>
      <translation>Geteld vanaf 0,5% van het verwachte pensioen, en verder vanaf {share:share}, voor wie tot het pensioen blijft.</translation>
    </message>
    <message>
      <source>With compensation in salary the pension is that of the flat premium.</source>
      <translation>Bij compensatie in het loon is het pensioen dat van de vlakke premie.</translation>
    </message>
    <message>
      <source>How many employees are behind</source>
      <translation>Hoeveel werknemers erop achteruitgaan</translation>
    </message>
    <message>
      <source>Each year of birth is a model person, born on 1 July, who works full-time for {salary:euro} until retirement.</source>
      <translation>Elk geboortejaar is een voorbeeldwerknemer: geboren op 1 juli, en tot het pensioen voltijds aan het werk voor {salary:euro}.</translation>
    </message>
    <message>
      <source>What they have built up rises with age, in line with the staff as a whole.</source>
      <translation>Wat zij al hebben opgebouwd, stijgt met de leeftijd en past bij het personeel als geheel.</translation>
    </message>
    <message>
      <source>They have built up nothing yet.</source>
      <translation>Zij hebben nog niets opgebouwd.</translation>
    </message>
    <message>
      <source>The change in the pension by year of birth, without compensation</source>
      <translation>Verandering van het pensioen per geboortejaar, zonder compensatie</translation>
    </message>
    <message>
      <source>The change in the pension by year of birth, with compensation in the pension</source>
      <translation>Verandering van het pensioen per geboortejaar, met compensatie in het pensioen</translation>
    </message>
    <message>
      <source>Compensation comes early and is invested for longer. That can raise the pension above the old one.</source>
      <translation>De compensatie komt vroeg en wordt langer belegd. Daardoor kan het pensioen hoger uitkomen dan het oude.</translation>
    </message>
    <message>
      <source>Year of birth</source>
      <translation>Geboortejaar</translation>
    </message>
    <message>
      <source>Gross profit</source>
      <translation>Bruto profijt</translation>
    </message>
    <message>
      <source>Net profit</source>
      <translation>Netto profijt</translation>
    </message>
    <message>
      <source>Born in</source>
      <translation>Geboren in</translation>
    </message>
    <message>
      <source>The effect by year of birth</source>
      <translation>Het effect per geboortejaar</translation>
    </message>
    <message>
      <source>{label} without</source>
      <translation>{label} zonder</translation>
    </message>
    <message>
      <source>{label} with</source>
      <translation>{label} met</translation>
    </message>
    <message>
      <source>The effect by year of birth, without and with compensation</source>
      <translation>Het effect per geboortejaar, zonder en met compensatie</translation>
    </message>
    <message>
      <source>Net profit (netto profijt) is the change in the market value of the pension less that of the premiums.</source>
      <translation>Netto profijt is de verandering in de marktwaarde van het pensioen min die van de premies.</translation>
    </message>
    <message>
      <source>Gross profit (bruto profijt) is the change in what the future premiums are worth.</source>
      <translation>Bruto profijt is de verandering in de waarde van de toekomstige premies.</translation>
    </message>
    <message>
      <source>It is a share of the market value of the old pension. P5, P50 and P95 are the change in the pension in bad weather, as expected and in good weather. All are for model persons.</source>
      <translation>Het is een deel van de marktwaarde van het oude pensioen. P5, P50 en P95 zijn de verandering van het pensioen als het tegenzit, naar verwachting en als het meezit. Alles geldt voor voorbeeldwerknemers.</translation>
    </message>
    <message>
      <source>{first} and older</source>
      <translation>{first} en ouder</translation>
    </message>
    <message>
      <source>All ages</source>
      <translation>Alle leeftijden</translation>
    </message>
    <message>
      <source>Under {age}</source>
      <translation>Jonger dan {age}</translation>
    </message>
    <message>
      <source>Employees</source>
      <translation>Werknemers</translation>
    </message>
    <message>
      <source>Each group has at least {count} people, so that nobody's own figure shows.</source>
      <translation>Elke groep telt minstens {count} mensen. Zo is van niemand een eigen cijfer te zien.</translation>
    </message>
    <message>
      <source>The change in the present staff's expected pension</source>
      <translation>Verandering van het verwachte pensioen van het huidige personeel</translation>
    </message>
    <message>
      <source>These amounts are this scheme alone. AOW and other pensions come on top, and tax comes off.</source>
      <translation>Deze bedragen zijn alleen deze regeling. De AOW en andere pensioenen komen erbij, en belasting gaat eraf.</translation>
    </message>
    <message>
      <source>The pension base is the full-time salary up to the cap, less the franchise, times the working time.</source>
      <translation>De pensioengrondslag is het voltijdsalaris tot het maximum, min de franchise, en dat maal het deeltijdpercentage.</translation>
    </message>
    <message>
      <source>What the proposed pension scheme means for you</source>
      <translation>Wat het pensioenvoorstel voor u betekent</translation>
    </message>
    <message>
      <source>Dear {name},</source>
      <translation>Beste {name},</translation>
    </message>
    <message>
      <source>Dear participant in row {row},</source>
      <translation>Beste deelnemer in rij {row},</translation>
    </message>
    <message>
      <source>Your employer proposes to change your pension scheme as of {day}.</source>
      <translation>Uw werkgever stelt voor om uw pensioenregeling per {day} te veranderen.</translation>
    </message>
    <message>
      <source>That first needs the consent of the works council or the unions, and often yours too.</source>
      <translation>Daarvoor is eerst instemming nodig van de ondernemingsraad of de vakbonden, en vaak ook van u.</translation>
    </message>
    <message>
      <source>The amounts assume that you stay with your employer until you retire.</source>
      <translation>De bedragen gelden als u tot uw pensioen bij uw werkgever blijft.</translation>
    </message>
    <message>
      <source>Pensions are rounded to {step:euro}.</source>
      <translation>De pensioenen zijn afgerond op {step:euro}.</translation>
    </message>
    <message>
      <source>Do you have a question? Ask {name}.</source>
      <translation>Hebt u een vraag? Stel die aan {name}.</translation>
    </message>
    <message>
      <source>Premium now, as a share of your pension base</source>
      <translation>Premie nu, als deel van uw pensioengrondslag</translation>
    </message>
    <message>
      <source>Premium just before you retire</source>
      <translation>Premie vlak vóór uw pensioen</translation>
    </message>
    <message>
      <source>Your pension base a year</source>
      <translation>Uw pensioengrondslag per jaar</translation>
    </message>
    <message>
      <source>Premium now, a month</source>
      <translation>Premie nu, per maand</translation>
    </message>
    <message>
      <source>What you and your employer pay in together</source>
      <translation>Wat u en uw werkgever samen inleggen</translation>
    </message>
    <message>
      <source>You keep the premium that rises with your age. Only new colleagues get one rate for all ages.</source>
      <translation>U houdt de premie die stijgt met uw leeftijd. Alleen nieuwe collega's krijgen één percentage voor alle leeftijden.</translation>
    </message>
    <message>
      <source>In the old scheme the premium rose with your age. In the new one it is the same for every age.</source>
      <translation>In de oude regeling steeg de premie met uw leeftijd. In de nieuwe is de premie voor elke leeftijd gelijk.</translation>
    </message>
    <message>
      <source>This is why your expected pension a month differs. {causes}.</source>
      <translation>Hierdoor verandert uw verwachte pensioen per maand. {causes}.</translation>
    </message>
    <message>
      <source>{text}.</source>
      <translation>{text}.</translation>
    </message>
    <message>
      <source>As compensation your salary is {gross:monthly} a month higher, which is about {net:monthly} net. That builds up no pension.</source>
      <translation>Als compensatie krijgt u {gross:monthly} per maand meer loon. Dat is ongeveer {net:monthly} netto. U bouwt daarover geen pensioen op.</translation>
    </message>
    <message>
      <source>As compensation your employer also pays {rate} of your pension base, which is now {amount:monthly} a month. The pensions above include it.</source>
      <translation>Als compensatie legt uw werkgever {rate} van uw pensioengrondslag extra in. Dat is nu {amount:monthly} per maand. Het zit al in de pensioenbedragen hierboven.</translation>
    </message>
    <message>
      <source>You get no compensation.</source>
      <translation>U krijgt geen compensatie.</translation>
    </message>
    <message>
      <source>The compensation stops when you retire in {year}, or earlier if you leave.</source>
      <translation>De compensatie stopt als u in {year} met pensioen gaat, of eerder als u uit dienst gaat.</translation>
    </message>
    <message>
      <source>The compensation stops after {day}, or earlier if you leave.</source>
      <translation>De compensatie stopt na {day}, of eerder als u uit dienst gaat.</translation>
    </message>
    <message>
      <source>The pension for your partner if you die before you retire changes too.</source>
      <translation>Ook het pensioen voor uw partner verandert, voor als u vóór uw pensioen overlijdt.</translation>
    </message>
    <message>
      <source>If you have a partner and die before you retire, they get {new:monthly} a month. That was {old:monthly}.</source>
      <translation>Hebt u een partner en overlijdt u vóór uw pensioen? Dan krijgt uw partner {new:monthly} per maand. Dat was {old:monthly}.</translation>
    </message>
    <message>
      <source>It has not been worked out here, so ask your employer about it.</source>
      <translation>Dat is hier niet berekend. Vraag uw werkgever ernaar.</translation>
    </message>
    <message>
      <source>staff number {number}</source>
      <translation>personeelsnummer {number}</translation>
    </message>
    <message>
      <source>retirement at {age:age}</source>
      <translation>pensioenleeftijd {age:age}</translation>
    </message>
    <message>
      <source>We have assumed: {facts}. Tell your employer if any of this is wrong.</source>
      <translation>Hiermee hebben we gerekend: {facts}. Klopt er iets niet? Geef het door aan uw werkgever.</translation>
    </message>
    <message>
      <source>The effect on each pension is being worked out.</source>
      <translation>Het effect op ieders pensioen wordt berekend.</translation>
    </message>
    <message>
      <source>⚠ {text}</source>
      <translation>⚠ {text}</translation>
    </message>
    <message>
      <source>Solve the table again</source>
      <translation>Tabel opnieuw berekenen</translation>
    </message>
    <message>
      <source>Propose this compensation</source>
      <translation>Deze compensatie voorstellen</translation>
    </message>
    <message>
      <source>Set the new premium to {rate}</source>
      <translation>Nieuwe premie op {rate} zetten</translation>
    </message>
    <message>
      <source>Leavers and newcomers can change which route is cheaper. Enter the employer's own figures.</source>
      <translation>Door verloop en nieuwe werknemers kan een andere route goedkoper zijn. Vul de eigen cijfers van de werkgever in.</translation>
    </message>
    <message>
      <source>Try national figures</source>
      <translation>Landelijke cijfers proberen</translation>
    </message>
    <message>
      <source>Row {row}</source>
      <translation>Rij {row}</translation>
    </message>
    <message>
      <source>Change in premium value</source>
      <translation>Verschil in premiewaarde</translation>
    </message>
    <message>
      <source>Change in market value</source>
      <translation>Verschil in marktwaarde</translation>
    </message>
    <message>
      <source>Employee</source>
      <translation>Werknemer</translation>
    </message>
    <message>
      <source>Old pension a month</source>
      <translation>Oud pensioen per maand</translation>
    </message>
    <message>
      <source>Change a month</source>
      <translation>Verschil per maand</translation>
    </message>
    <message>
      <source>A month, with compensation</source>
      <translation>Per maand, met compensatie</translation>
    </message>
    <message>
      <source>In value, with compensation</source>
      <translation>In waarde, met compensatie</translation>
    </message>
    <message>
      <source>Compensation a month</source>
      <translation>Compensatie per maand</translation>
    </message>
    <message>
      <source>The expected pension is gross, in today's euros and on average over the retirement. Click a heading to sort, and a person for their own comparison.</source>
      <translation>Het verwachte pensioen is bruto, in euro's van nu en gemiddeld over de pensioenjaren. Klik op een kop om te sorteren, en op een werknemer voor de eigen vergelijking.</translation>
    </message>
    <message>
      <source>What each employee gains or loses</source>
      <translation>Wat elke werknemer wint of verliest</translation>
    </message>
    <message>
      <source>This person is no longer on the list.</source>
      <translation>Deze persoon staat niet meer op de lijst.</translation>
    </message>
    <message>
      <source>On the proposed route: {route}.</source>
      <translation>Bij het voorstel: {route}.</translation>
    </message>
    <message>
      <source>Conclusion</source>
      <translation>Conclusie</translation>
    </message>
    <message>
      <source>The cost by year</source>
      <translation>De kosten per jaar</translation>
    </message>
    <message>
      <source>Who gains and who loses</source>
      <translation>Wie gaat erop vooruit, en wie achteruit</translation>
    </message>
    <message>
      <source>What the law asks of each route</source>
      <translation>Wat de wet bij elke route vraagt</translation>
    </message>
    <message>
      <source>What the employer still has to do</source>
      <translation>Wat de werkgever nog moet doen</translation>
    </message>
    <message>
      <source>Appendix: the calculations for the transition plan</source>
      <translation>Bijlage: de berekeningen voor het transitieplan</translation>
    </message>
    <message>
      <source>Fewer than {count} people build up pension, so a total would show what they earn. The costs are in the workbook, which is for the employer alone.</source>
      <translation>Minder dan {count} mensen bouwen pensioen op. Aan een totaal is dan te zien wat zij verdienen. De kosten staan in het Excel-bestand, dat alleen voor de werkgever is.</translation>
    </message>
    <message>
      <source>Costs are rounded to {step:euro}, so that one person's retirement does not show their premium.</source>
      <translation>De kosten zijn afgerond op {step:euro}. Zo is iemands premie niet te zien in het jaar dat die met pensioen gaat.</translation>
    </message>
    <message>
      <source>Employees whose effect could not be worked out: {count}. Their premiums do count.</source>
      <translation>Werknemers van wie het effect niet te berekenen was: {count}. Hun premies tellen wel mee.</translation>
    </message>
    <message>
      <source>This compensation is shown for comparison. It is no part of the proposal.</source>
      <translation>Deze compensatie staat hier ter vergelijking. Ze hoort niet bij het voorstel.</translation>
    </message>
    <message>
      <source>The employer pays it with each premium or salary. For someone who leaves or retires it stops.</source>
      <translation>De werkgever betaalt de compensatie bij elke premie of elk loon. Voor wie uit dienst of met pensioen gaat, stopt ze.</translation>
    </message>
    <message>
      <source>This study has the calculations for a transition plan, and is not that plan. The employer adds the goals and their order, the reasons for each choice, and why the whole is balanced (Pensioenwet, art. 150d).</source>
      <translation>Dit onderzoek bevat de berekeningen voor een transitieplan, maar is niet dat plan. De werkgever voegt toe: de doelen en hun volgorde, de reden voor elke keuze, en waarom het geheel evenwichtig is (Pensioenwet, art. 150d).</translation>
    </message>
    <message>
      <source>For that plan the law prescribes DNB's latest curve and scenarios. Check the economy under Assumptions.</source>
      <translation>Voor dat plan schrijft de wet de nieuwste curve en scenario's van DNB voor. Controleer de economie onder Aannames.</translation>
    </message>
    <message>
      <source>The works council must consent, after written reasons and a meeting, unless a collective agreement settles the matter (Wet op de ondernemingsraden, art. 27). Without such an agreement each employee must normally agree too.</source>
      <translation>De ondernemingsraad moet instemmen, na een schriftelijke toelichting en een overleg, tenzij een cao dit al regelt (Wet op de ondernemingsraden, art. 27). Zonder cao moet meestal ook elke werknemer instemmen.</translation>
    </message>
    <message>
      <source>Converting also affects former members and pensioners. The plan needs their effects from the fund.</source>
      <translation>Invaren raakt ook oud-deelnemers en gepensioneerden. Voor het plan moet het fonds hun effecten leveren.</translation>
    </message>
    <message>
      <source>Former members and pensioners build up nothing, and keep what they have. For them the effect is 0.</source>
      <translation>Oud-deelnemers en gepensioneerden bouwen niets op, en houden wat zij hebben. Voor hen is het effect 0.</translation>
    </message>
    <message>
      <source>The pensions that have been built up are converted into capital in the new scheme.</source>
      <translation>De opgebouwde pensioenen worden omgezet in kapitaal in de nieuwe regeling (invaren).</translation>
    </message>
    <message>
      <source>A pension that has been built up is not converted. Capital is taken to be invested as in each scheme.</source>
      <translation>Opgebouwd pensioen wordt niet ingevaren. We nemen aan dat kapitaal wordt belegd zoals in elke regeling.</translation>
    </message>
    <message>
      <source>Premium from age {age:years}</source>
      <translation>Premie vanaf {age:years} jaar</translation>
    </message>
    <message>
      <source>Premiums are a share of the pension base.</source>
      <translation>Premies zijn een deel van de pensioengrondslag.</translation>
    </message>
    <message>
      <source>the economy's curve: {short:rate} for 10 years and {long:rate} for 30, with {inflation:percent} inflation</source>
      <translation>de rentecurve van de economie: {short:rate} voor 10 jaar en {long:rate} voor 30 jaar, bij {inflation:percent} inflatie</translation>
    </message>
    <message>
      <source>{rate} from age {age:years}</source>
      <translation>{rate} vanaf {age:years} jaar</translation>
    </message>
    <message>
      <source>a leaver's job goes to someone of the same age, and that of someone who retires to a starter of {age}</source>
      <translation>wie vertrekt, krijgt een opvolger van dezelfde leeftijd; wie met pensioen gaat, een starter van {age}</translation>
    </message>
    <message>
      <source>Day of the change</source>
      <translation>Dag van de overgang</translation>
    </message>
    <message>
      <source>Newcomers</source>
      <translation>Nieuwe werknemers</translation>
    </message>
    <message>
      <source>Retirement age, unless the list has one</source>
      <translation>Pensioenleeftijd, als de lijst die niet geeft</translation>
    </message>
    <message>
      <source>Career growth, unless the list has it</source>
      <translation>Carrièregroei, als de lijst die niet geeft</translation>
    </message>
    <message>
      <source>Interest for present values</source>
      <translation>Rente voor contante waarden</translation>
    </message>
    <message>
      <source>Present values use today's interest rates and expected inflation. The cost of risk cover is left out.</source>
      <translation>Contante waarden gaan uit van de rente van nu en de verwachte inflatie. De kosten van risicodekkingen tellen niet mee.</translation>
    </message>
    <message>
      <source>Routes</source>
      <translation>Routes</translation>
    </message>
    <message>
      <source>Pensions are gross, a month in today's euros, on average over the retirement.</source>
      <translation>Pensioenen zijn bruto, per maand in euro's van nu, en gemiddeld over de pensioenjaren.</translation>
    </message>
    <message>
      <source>Row in the list</source>
      <translation>Rij in de lijst</translation>
    </message>
    <message>
      <source>Remarks</source>
      <translation>Opmerkingen</translation>
    </message>
    <message>
      <source>pension base</source>
      <translation>pensioengrondslag</translation>
    </message>
    <message>
      <source>premium now</source>
      <translation>premie nu</translation>
    </message>
    <message>
      <source>premium a year</source>
      <translation>premie per jaar</translation>
    </message>
    <message>
      <source>Compensation a year</source>
      <translation>Compensatie per jaar</translation>
    </message>
    <message>
      <source>{name}: pension a month ({weather})</source>
      <translation>{name}: pensioen per maand ({weather})</translation>
    </message>
    <message>
      <source>{name}: change in the expected pension</source>
      <translation>{name}: verandering van het verwachte pensioen</translation>
    </message>
    <message>
      <source>{name}: change in the market value</source>
      <translation>{name}: verandering van de marktwaarde</translation>
    </message>
    <message>
      <source>{name}: change in the premium value</source>
      <translation>{name}: verandering van de premiewaarde</translation>
    </message>
    <message>
      <source>Calculating the participants</source>
      <translation>Deelnemers berekenen</translation>
    </message>
    <message>
      <source>Participants calculated: {done}. Rows left out: {bad}.</source>
      <translation>Deelnemers berekend: {done}. Rijen overgeslagen: {bad}.</translation>
    </message>
    <message>
      <source>This is the list of participants itself. Give the result another name.</source>
      <translation>Dit is de deelnemerslijst zelf. Geef het resultaat een andere naam.</translation>
    </message>
    <message>
      <source>Everyone on this list has left, or is hidden. Count them after all, or take another list.</source>
      <translation>Iedereen op deze lijst is uit dienst of verborgen. Tel hen toch mee, of neem een andere lijst.</translation>
    </message>
    <message>
      <source>Rows left out: {count}.</source>
      <translation>Rijen overgeslagen: {count}.</translation>
    </message>
    <message>
      <source>From sheet {sheet}.</source>
      <translation>Uit blad {sheet}.</translation>
    </message>
    <message>
      <source>Empty, so taken from the case: {columns}.</source>
      <translation>Leeg, dus overgenomen uit het dossier: {columns}.</translation>
    </message>
    <message>
      <source>The compensation is more than tax law allows.</source>
      <translation>De compensatie is hoger dan fiscaal mag.</translation>
    </message>
    <message>
      <source>As now</source>
      <translation>Zoals nu</translation>
    </message>
    <message>
      <source>Flat premium</source>
      <translation>Vlakke premie</translation>
    </message>
    <message>
      <source>Flat, compensation in pension</source>
      <translation>Vlak, compensatie in pensioen</translation>
    </message>
    <message>
      <source>Flat, compensation in salary</source>
      <translation>Vlak, compensatie in loon</translation>
    </message>
    <message>
      <source>Ladder kept for present staff</source>
      <translation>Staffel houden voor huidig personeel</translation>
    </message>
    <message>
      <source>This needs a list of participants. Drop one on the window, or choose it under Import.</source>
      <translation>Hiervoor is een deelnemerslijst nodig. Sleep er een naar het venster, of kies er een onder Importeren.</translation>
    </message>
    <message>
      <source>{label} {value}</source>
      <translation>{label} {value}</translation>
    </message>
    <message>
      <source>Taken from the case, for everyone: {values}.</source>
      <translation>Voor iedereen overgenomen uit het dossier: {values}.</translation>
    </message>
    <message>
      <source>Everyone gets a partner's pension. A partner without a date of birth is of the same age.</source>
      <translation>Iedereen krijgt partnerpensioen. Een partner zonder geboortedatum is even oud.</translation>
    </message>
    <message>
      <source>The case's own AOW, savings and other pensions are not given to anyone on the list.</source>
      <translation>De eigen AOW, het spaargeld en de andere pensioenen uit het dossier gelden voor niemand op de lijst.</translation>
    </message>
    <message>
      <source>These belong to this case's client, and do not hold for the staff: {labels}. The staff has its own assumptions.</source>
      <translation>Dit hoort bij de klant van dit dossier, en geldt niet voor het personeel: {labels}. Het personeel heeft daarvoor eigen aannames.</translation>
    </message>
    <message>
      <source>The list has no salaries, so nobody on it builds up any more pension.</source>
      <translation>De lijst heeft geen salarissen. Niemand bouwt dus nog pensioen op.</translation>
    </message>
    <message>
      <source>The list has no capital and no pension built up. Only what is still to come is counted.</source>
      <translation>De lijst heeft geen kapitaal en geen opgebouwd pensioen. Alleen de toekomstige opbouw telt mee.</translation>
    </message>
    <message>
      <source>{name}: the typed capital is one person's. Others get the estimate, at {ratio:share}.</source>
      <translation>{name}: het ingevulde kapitaal is van één persoon. Wie geen eigen bedrag heeft, krijgt de schatting bij {ratio:share}.</translation>
    </message>
    <message>
      <source>{name}: one extra premium or one sum is the case's own client's, and nobody on the list gets it. For a staff, enter the extra premium by age.</source>
      <translation>{name}: een vaste extra premie of een eenmalig bedrag hoort bij de klant van dit dossier. Niemand op de lijst krijgt dat. Vul voor het personeel de extra premie per leeftijd in.</translation>
    </message>
    <message>
      <source>{name}, at {value}. Left and Right move it.</source>
      <translation>{name}, bij {value}. Verschuif met pijl links en pijl rechts.</translation>
    </message>
    <message>
      <source>Drag {names}. Or choose one with Up and Down, and move it with Left and Right.</source>
      <translation>Sleep {names}. Of kies er een met pijl omhoog en omlaag, en verschuif met pijl links en rechts.</translation>
    </message>
    <message>
      <source>Chance of less than {value}</source>
      <translation>Kans op minder dan {value}</translation>
    </message>
    <message>
      <source>9 of 10 futures</source>
      <translation>9 op de 10 gevallen</translation>
    </message>
    <message>
      <source>{name}: bad to good weather</source>
      <translation>{name}: van tegenzitten tot meezitten</translation>
    </message>
    <message>
      <source>A file is still being written. If you close now, it is not saved.</source>
      <translation>Er wordt nog een bestand geschreven. Als u nu afsluit, wordt het niet opgeslagen.</translation>
    </message>
    <message>
      <source>Close anyway</source>
      <translation>Toch afsluiten</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Annuleren</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>&amp;Bestand</translation>
    </message>
    <message>
      <source>New</source>
      <translation>Nieuw</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Openen…</translation>
    </message>
    <message>
      <source>Open recent</source>
      <translation>Recent openen</translation>
    </message>
    <message>
      <source>Open an example</source>
      <translation>Voorbeeld openen</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>Opslaan</translation>
    </message>
    <message>
      <source>Save as…</source>
      <translation>Opslaan als…</translation>
    </message>
    <message>
      <source>Write the report (PDF)…</source>
      <translation>Rapport maken (PDF)…</translation>
    </message>
    <message>
      <source>Export all tables…</source>
      <translation>Alle tabellen exporteren…</translation>
    </message>
    <message>
      <source>Save the chart…</source>
      <translation>Grafiek opslaan…</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>Afsluiten</translation>
    </message>
    <message>
      <source>&amp;Edit</source>
      <translation>Be&amp;werken</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>Ongedaan maken</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>Opnieuw uitvoeren</translation>
    </message>
    <message>
      <source>Copy the tables in view</source>
      <translation>Zichtbare tabellen kopiëren</translation>
    </message>
    <message>
      <source>&amp;Import</source>
      <translation>&amp;Importeren</translation>
    </message>
    <message>
      <source>{value}…</source>
      <translation>{value}…</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>Beel&amp;d</translation>
    </message>
    <message>
      <source>Client's view</source>
      <translation>Klantweergave</translation>
    </message>
    <message>
      <source>Colours</source>
      <translation>Kleuren</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>&amp;Help</translation>
    </message>
    <message>
      <source>Help and glossary</source>
      <translation>Hulp en begrippen</translation>
    </message>
    <message>
      <source>About Pensioenweger</source>
      <translation>Over Pensioenweger</translation>
    </message>
    <message>
      <source>Correct this field first. {problem}</source>
      <translation>Verbeter eerst dit veld. {problem}</translation>
    </message>
    <message>
      <source>Calculate again</source>
      <translation>Opnieuw berekenen</translation>
    </message>
    <message>
      <source>Find the file…</source>
      <translation>Bestand zoeken…</translation>
    </message>
    <message>
      <source>The calculation was stopped.</source>
      <translation>De berekening is gestopt.</translation>
    </message>
    <message>
      <source>The calculation failed.</source>
      <translation>De berekening is mislukt.</translation>
    </message>
    <message>
      <source>Cases</source>
      <translation>Dossiers</translation>
    </message>
    <message>
      <source>Pensioenweger stopped on {day} with unsaved changes. Do you want them back?</source>
      <translation>Pensioenweger is op {day} gestopt met niet-opgeslagen wijzigingen. Wilt u die terug?</translation>
    </message>
    <message>
      <source>Restore</source>
      <translation>Herstellen</translation>
    </message>
    <message>
      <source>Discard</source>
      <translation>Niet opslaan</translation>
    </message>
    <message>
      <source>Later</source>
      <translation>Later</translation>
    </message>
    <message>
      <source>Open a case</source>
      <translation>Dossier openen</translation>
    </message>
    <message>
      <source>{name} has changed since it was opened, perhaps in another window. Overwrite those changes?</source>
      <translation>{name} is gewijzigd sinds het werd geopend, misschien in een ander venster. Wilt u die wijzigingen overschrijven?</translation>
    </message>
    <message>
      <source>Overwrite</source>
      <translation>Overschrijven</translation>
    </message>
    <message>
      <source>Save the case</source>
      <translation>Dossier opslaan</translation>
    </message>
    <message>
      <source>case</source>
      <translation>dossier</translation>
    </message>
    <message>
      <source>Correct this first. {problem}</source>
      <translation>Verbeter eerst dit veld. {problem}</translation>
    </message>
    <message>
      <source>Save the changes to this case?</source>
      <translation>De wijzigingen in dit dossier opslaan?</translation>
    </message>
    <message>
      <source>Unsaved case</source>
      <translation>Niet-opgeslagen dossier</translation>
    </message>
    <message>
      <source>{what} {name} {day}</source>
      <translation>{what} {name} {day}</translation>
    </message>
    <message>
      <source>Keep it for other clients, under the name:</source>
      <translation>Bewaar het voor andere klanten, onder de naam:</translation>
    </message>
    <message>
      <source>{name} already exists. Replace it?</source>
      <translation>{name} bestaat al. Vervangen?</translation>
    </message>
    <message>
      <source>Replace</source>
      <translation>Vervangen</translation>
    </message>
    <message>
      <source>Remove {name} from what is kept? Cases that use it do not change.</source>
      <translation>Wilt u {name} verwijderen uit wat u hebt bewaard? Dossiers die het gebruiken, veranderen niet.</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>Verwijderen</translation>
    </message>
    <message>
      <source>Remove a kept one</source>
      <translation>Bewaarde verwijderen</translation>
    </message>
    <message>
      <source>You can also type a date, such as 07-2029.</source>
      <translation>U kunt ook een datum typen, zoals 07-2029.</translation>
    </message>
    <message>
      <source>You can also type the participant's age, such as 80.</source>
      <translation>U kunt ook de leeftijd van de deelnemer typen, zoals 80.</translation>
    </message>
    <message>
      <source>age {age}</source>
      <translation>leeftijd {age}</translation>
    </message>
    <message>
      <source>Drag a point. Double-click to add or remove one.</source>
      <translation>Sleep een punt. Dubbelklik om er een toe te voegen of weg te halen.</translation>
    </message>
    <message>
      <source>Remove point</source>
      <translation>Punt verwijderen</translation>
    </message>
    <message>
      <source>Add point</source>
      <translation>Punt toevoegen</translation>
    </message>
    <message>
      <source>Show the scenarios</source>
      <translation>Scenario's bekijken</translation>
    </message>
    <message>
      <source>Portfolio return</source>
      <translation>Portefeuillerendement</translation>
    </message>
    <message>
      <source>Your own rate</source>
      <translation>Een eigen percentage</translation>
    </message>
    <message>
      <source>Break-even inflation</source>
      <translation>Break-eveninflatie</translation>
    </message>
    <message>
      <source>Import a DNB set…</source>
      <translation>DNB-set importeren…</translation>
    </message>
    <message>
      <source>The name stays, and so do the terms that both kinds have. Undo brings the others back.</source>
      <translation>De naam blijft, net als de voorwaarden die beide soorten hebben. Met Ongedaan maken krijgt u de andere terug.</translation>
    </message>
    <message>
      <source>A mix is invested as the variable contract that it follows, and has that contract's costs.</source>
      <translation>Een mix wordt belegd zoals het variabele contract dat hij volgt, en heeft de kosten van dat contract.</translation>
    </message>
    <message>
      <source>Mix</source>
      <translation>Mix</translation>
    </message>
    <message>
      <source>A quote for a fixed pension</source>
      <translation>Offerte voor een vaste uitkering</translation>
    </message>
    <message>
      <source>A quote for a variable pension</source>
      <translation>Offerte voor een variabele uitkering</translation>
    </message>
    <message>
      <source>A mix of fixed and variable</source>
      <translation>Mix van vast en variabel</translation>
    </message>
    <message>
      <source>Untick a contract to hide it.</source>
      <translation>Vink een contract uit om het te verbergen.</translation>
    </message>
    <message>
      <source>Add</source>
      <translation>Toevoegen</translation>
    </message>
    <message>
      <source>Keep…</source>
      <translation>Bewaren…</translation>
    </message>
    <message>
      <source>Keep this contract for other clients. It is then listed under Add.</source>
      <translation>Bewaar dit contract voor andere klanten. Het staat dan onder Toevoegen.</translation>
    </message>
    <message>
      <source>Copy</source>
      <translation>Kopiëren</translation>
    </message>
    <message>
      <source>From studies</source>
      <translation>Uit studies</translation>
    </message>
    <message>
      <source>Glide path and protection…</source>
      <translation>Beleggingspad en bescherming…</translation>
    </message>
    <message>
      <source>Franchise, cover and costs</source>
      <translation>Franchise, dekking en kosten</translation>
    </message>
    <message>
      <source>Own premium and costs</source>
      <translation>Afwijkende premie en kosten</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>Kiezen…</translation>
    </message>
    <message>
      <source>Reset</source>
      <translation>Standaard</translation>
    </message>
    <message>
      <source>Pictures</source>
      <translation>Afbeeldingen</translation>
    </message>
    <message>
      <source>Empty steps of five years</source>
      <translation>Lege stappen van vijf jaar</translation>
    </message>
    <message>
      <source>In %</source>
      <translation>In %</translation>
    </message>
    <message>
      <source>Premium in %</source>
      <translation>Premie in %</translation>
    </message>
    <message>
      <source>Fill</source>
      <translation>Vullen</translation>
    </message>
    <message>
      <source>Paste a table</source>
      <translation>Een tabel plakken</translation>
    </message>
    <message>
      <source>A share of the legal ladder…</source>
      <translation>Een deel van de fiscale staffel…</translation>
    </message>
    <message>
      <source>Add a step</source>
      <translation>Trede toevoegen</translation>
    </message>
    <message>
      <source>Remove the selected step</source>
      <translation>Gekozen trede verwijderen</translation>
    </message>
    <message>
      <source>Percentage of the highest ladder that the law allows:</source>
      <translation>Percentage van de hoogste staffel die fiscaal mag:</translation>
    </message>
    <message>
      <source>This contract has no glide path or protection level. Its terms are under Contracts.</source>
      <translation>Dit contract heeft geen beleggingspad of beschermingsniveau. De voorwaarden staan onder Contracten.</translation>
    </message>
    <message>
      <source>Protect</source>
      <translation>Beschermen</translation>
    </message>
    <message>
      <source>Glide path</source>
      <translation>Beleggingspad</translation>
    </message>
    <message>
      <source>Your own</source>
      <translation>Eigen pad</translation>
    </message>
    <message>
      <source>From a file…</source>
      <translation>Uit een bestand…</translation>
    </message>
    <message>
      <source>Keep this one…</source>
      <translation>Dit pad bewaren…</translation>
    </message>
    <message>
      <source>Import</source>
      <translation>Importeren</translation>
    </message>
    <message>
      <source>The path moves with the date: what is drawn at {drawn:age} holds at {age:age}.</source>
      <translation>Het pad schuift mee met de datum: wat bij {drawn:age} is getekend, geldt bij {age:age}.</translation>
    </message>
    <message>
      <source>Own rate hedge by age</source>
      <translation>Eigen renteafdekking per leeftijd</translation>
    </message>
    <message>
      <source>If off, all that is not in equity is hedged.</source>
      <translation>Staat dit uit, dan is alles afgedekt wat niet in aandelen zit.</translation>
    </message>
    <message>
      <source>Add a change in working time</source>
      <translation>Verandering in werktijd toevoegen</translation>
    </message>
    <message>
      <source>Change in working time</source>
      <translation>Verandering in werktijd</translation>
    </message>
    <message>
      <source>Share of today's hours</source>
      <translation>Deel van de uren van nu</translation>
    </message>
    <message>
      <source>Mortgage</source>
      <translation>Hypotheek</translation>
    </message>
    <message>
      <source>Type what falls away with a minus sign, such as -850.</source>
      <translation>Typ wat wegvalt met een minteken, zoals -850.</translation>
    </message>
    <message>
      <source>Add a change in needs</source>
      <translation>Verandering in uitgaven toevoegen</translation>
    </message>
    <message>
      <source>Lower the needs from then</source>
      <translation>Uitgaven dan verlagen</translation>
    </message>
    <message>
      <source>This date does not lower the needs by itself.</source>
      <translation>Deze datum verlaagt de uitgaven niet vanzelf.</translation>
    </message>
    <message>
      <source>More about this pension</source>
      <translation>Meer over dit pensioen</translation>
    </message>
    <message>
      <source>Add an income</source>
      <translation>Inkomen toevoegen</translation>
    </message>
    <message>
      <source>From Mijnpensioenoverzicht…</source>
      <translation>Uit Mijnpensioenoverzicht…</translation>
    </message>
    <message>
      <source>Lifecycle and protection</source>
      <translation>Lifecycle en bescherming</translation>
    </message>
    <message>
      <source>More about the participant</source>
      <translation>Meer over de deelnemer</translation>
    </message>
    <message>
      <source>Working less or stopping</source>
      <translation>Minder werken of stoppen</translation>
    </message>
    <message>
      <source>Home and allowances</source>
      <translation>Wonen en toeslagen</translation>
    </message>
    <message>
      <source>premium {rate:percent}</source>
      <translation>premie {rate:percent}</translation>
    </message>
    <message>
      <source>franchise {amount:euro}</source>
      <translation>franchise {amount:euro}</translation>
    </message>
    <message>
      <source>Enter the partner's income</source>
      <translation>Inkomen van de partner invullen</translation>
    </message>
    <message>
      <source>The partner's own income</source>
      <translation>Eigen inkomen van de partner</translation>
    </message>
    <message>
      <source>More about the partner</source>
      <translation>Meer over de partner</translation>
    </message>
    <message>
      <source>Quoted partner's pension</source>
      <translation>Partnerpensioen in de offerte</translation>
    </message>
    <message>
      <source>its own terms</source>
      <translation>eigen voorwaarden</translation>
    </message>
    <message>
      <source>Fixed part from</source>
      <translation>Vast deel van</translation>
    </message>
    <message>
      <source>The rest from</source>
      <translation>De rest van</translation>
    </message>
    <message>
      <source>Of the capital, once the pension has started.</source>
      <translation>Van het kapitaal, zodra het pensioen is ingegaan.</translation>
    </message>
    <message>
      <source>Of the capital. What is above 0.2% comes off the returns, and so lowers later pensions.</source>
      <translation>Van het kapitaal. Wat boven 0,2% ligt, gaat van het rendement af en verlaagt dus latere pensioenen.</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Periode</translation>
    </message>
    <message>
      <source>Gross a month</source>
      <translation>Bruto per maand</translation>
    </message>
    <message>
      <source>Capital, €</source>
      <translation>Kapitaal, €</translation>
    </message>
    <message>
      <source>Partner's pension, %</source>
      <translation>Partnerpensioen, %</translation>
    </message>
    <message>
      <source>Fixed decline, %</source>
      <translation>Vaste daling, %</translation>
    </message>
    <message>
      <source>Or projection return, %</source>
      <translation>Of projectierente, %</translation>
    </message>
    <message>
      <source>In equity, %</source>
      <translation>In aandelen, %</translation>
    </message>
    <message>
      <source>Costs a year, %</source>
      <translation>Kosten per jaar, %</translation>
    </message>
    <message>
      <source>The capital stays invested until the date</source>
      <translation>Het kapitaal blijft belegd tot de pensioendatum</translation>
    </message>
    <message>
      <source>If not, the quotes count as accepted today, and their first pension is certain.</source>
      <translation>Anders rekenen we alsof de offertes vandaag zijn getekend. Het eerste pensioen staat dan vast.</translation>
    </message>
    <message>
      <source>depending on age</source>
      <translation>per leeftijd</translation>
    </message>
    <message>
      <source>Assumptions and budget: leavers {leavers}, {newcomers}, charges {charges}</source>
      <translation>Aannames en budget: verloop {leavers}, {newcomers}, werkgeverslasten {charges}</translation>
    </message>
    <message>
      <source>with newcomers</source>
      <translation>met vervanging</translation>
    </message>
    <message>
      <source>no newcomers</source>
      <translation>geen vervanging</translation>
    </message>
    <message>
      <source>National figures of 2018</source>
      <translation>Landelijke cijfers van 2018</translation>
    </message>
    <message>
      <source>Leavers by age</source>
      <translation>Verloop per leeftijd</translation>
    </message>
    <message>
      <source>Remove the list</source>
      <translation>Lijst verwijderen</translation>
    </message>
    <message>
      <source>Own pot</source>
      <translation>Eigen pot</translation>
    </message>
    <message>
      <source>Solidary</source>
      <translation>Solidair</translation>
    </message>
    <message>
      <source>Average pay</source>
      <translation>Middelloon</translation>
    </message>
    <message>
      <source>Choose a template to get an old and a new scheme.</source>
      <translation>Kies een sjabloon voor een oude en een nieuwe regeling.</translation>
    </message>
    <message>
      <source>There is no room for two more contracts. Remove one under Contracts.</source>
      <translation>Er is geen plaats voor nog twee contracten. Verwijder er een onder Contracten.</translation>
    </message>
    <message>
      <source>Template</source>
      <translation>Sjabloon</translation>
    </message>
    <message>
      <source>Premium, %</source>
      <translation>Premie, %</translation>
    </message>
    <message>
      <source>Own contribution, %</source>
      <translation>Eigen bijdrage, %</translation>
    </message>
    <message>
      <source>Franchise, €</source>
      <translation>Franchise, €</translation>
    </message>
    <message>
      <source>Accrual a year, %</source>
      <translation>Opbouw per jaar, %</translation>
    </message>
    <message>
      <source>Funding ratio, %</source>
      <translation>Dekkingsgraad, %</translation>
    </message>
    <message>
      <source>Reserve, %</source>
      <translation>Reserve, %</translation>
    </message>
    <message>
      <source>Partner's cover, % of salary</source>
      <translation>Partnerdekking, % van salaris</translation>
    </message>
    <message>
      <source>The old fund's policy</source>
      <translation>Het beleid van het oude fonds</translation>
    </message>
    <message>
      <source>Old scheme: premium by age</source>
      <translation>Oude regeling: premiestaffel</translation>
    </message>
    <message>
      <source>New scheme: premium by age</source>
      <translation>Nieuwe regeling: premiestaffel</translation>
    </message>
    <message>
      <source>by age</source>
      <translation>staffel</translation>
    </message>
    <message>
      <source>yrs</source>
      <translation>jaar</translation>
    </message>
    <message>
      <source>dd-mm-yyyy</source>
      <translation>dd-mm-jjjj</translation>
    </message>
    <message>
      <source>Pension comparison</source>
      <translation>Pensioenvergelijking</translation>
    </message>
    <message>
      <source>The move to the new pension law</source>
      <translation>De overgang naar de nieuwe pensioenwet</translation>
    </message>
    <message>
      <source>The advisor's file</source>
      <translation>Het adviesdossier</translation>
    </message>
    <message>
      <source>The answers, the advice and the figures behind the client's report.</source>
      <translation>De antwoorden, het advies en de cijfers achter het rapport voor de klant.</translation>
    </message>
    <message>
      <source>Letters</source>
      <translation>Brieven</translation>
    </message>
    <message>
      <source>A study for the employer and the works council, as of {day}.</source>
      <translation>Een onderzoek voor de werkgever en de ondernemingsraad, per {day}.</translation>
    </message>
    <message>
      <source>A ladder is a premium that rises with age. Under the new law it becomes flat: one rate for all.</source>
      <translation>Een staffel is een premie die stijgt met de leeftijd. Onder de nieuwe wet wordt die vlak: voor iedereen gelijk.</translation>
    </message>
    <message>
      <source>Advisor: {name}</source>
      <translation>Adviseur: {name}</translation>
    </message>
    <message>
      <source>The logo cannot be read. Choose a PNG, JPEG or SVG file, or none.</source>
      <translation>Het logo is niet te lezen. Kies een PNG-, JPEG- of SVG-bestand, of geen.</translation>
    </message>
    <message>
      <source>For {name}</source>
      <translation>Voor {name}</translation>
    </message>
    <message>
      <source>Born on {birth}, retirement age {age:age}. Calculated as of {day}.</source>
      <translation>Geboren op {birth}, pensioenleeftijd {age:age}. Berekend per {day}.</translation>
    </message>
    <message>
      <source>Write the report</source>
      <translation>Rapport maken</translation>
    </message>
    <message>
      <source>Part of the report</source>
      <translation>Deel van het rapport</translation>
    </message>
    <message>
      <source>Save the PDF…</source>
      <translation>PDF opslaan…</translation>
    </message>
    <message>
      <source>What goes in</source>
      <translation>Wat erin komt</translation>
    </message>
    <message>
      <source>Alternative {number}</source>
      <translation>Alternatief {number}</translation>
    </message>
    <message>
      <source>There is room for {count} alternatives. Remove one first.</source>
      <translation>Er is plaats voor {count} alternatieven. Verwijder er eerst een.</translation>
    </message>
    <message>
      <source>Keep as an alternative…</source>
      <translation>Bewaren als alternatief…</translation>
    </message>
    <message>
      <source>Copy the table</source>
      <translation>Tabel kopiëren</translation>
    </message>
    <message>
      <source>Export the table…</source>
      <translation>Tabel exporteren…</translation>
    </message>
    <message>
      <source>The shares are scaled to add up to 100%.</source>
      <translation>De delen worden geschaald tot samen 100%.</translation>
    </message>
    <message>
      <source>Esc goes back</source>
      <translation>Met Esc gaat u terug</translation>
    </message>
    <message>
      <source>Second opinion</source>
      <translation>Tweede mening</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>Terug</translation>
    </message>
    <message>
      <source>Question {number} of at most {count}</source>
      <translation>Vraag {number} van hoogstens {count}</translation>
    </message>
    <message>
      <source>Which gross income a month, AOW included, would you rather have for the rest of your life?</source>
      <translation>Welk bruto inkomen per maand hebt u liever, voor de rest van uw leven? De AOW zit erbij.</translation>
    </message>
    <message>
      <source>Heads or tails</source>
      <translation>Kop of munt</translation>
    </message>
    <message>
      <source>Measure</source>
      <translation>Weergave</translation>
    </message>
    <message>
      <source>Band</source>
      <translation>Band</translation>
    </message>
    <message>
      <source>Kind of curve</source>
      <translation>Soort curve</translation>
    </message>
    <message>
      <source>Income in today's euros</source>
      <translation>Inkomen in euro's van nu</translation>
    </message>
    <message>
      <source>Pension in euros of that year</source>
      <translation>Pensioen in euro's van dat jaar</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tabel</translation>
    </message>
    <message>
      <source>By month</source>
      <translation>Per maand</translation>
    </message>
    <message>
      <source>By year</source>
      <translation>Per jaar</translation>
    </message>
    <message>
      <source>Save the table…</source>
      <translation>Tabel opslaan…</translation>
    </message>
    <message>
      <source>All measures</source>
      <translation>Alle cijfers</translation>
    </message>
    <message>
      <source>By age</source>
      <translation>Per leeftijd</translation>
    </message>
    <message>
      <source>Distribution</source>
      <translation>Verdeling</translation>
    </message>
    <message>
      <source>Protection</source>
      <translation>Bescherming</translation>
    </message>
    <message>
      <source>Price and risk</source>
      <translation>Prijs en risico</translation>
    </message>
    <message>
      <source>Income</source>
      <translation>Inkomen</translation>
    </message>
    <message>
      <source>Vary an input</source>
      <translation>Invoer variëren</translation>
    </message>
    <message>
      <source>Details</source>
      <translation>Details</translation>
    </message>
    <message>
      <source>These figures are not final. Wait for the new ones, or correct the input first.</source>
      <translation>Deze cijfers zijn niet definitief. Wacht op de nieuwe, of verbeter eerst de invoer.</translation>
    </message>
    <message>
      <source>{name}:</source>
      <translation>{name}:</translation>
    </message>
    <message>
      <source>off</source>
      <translation>uit</translation>
    </message>
    <message>
      <source>tries to hold a ratio of {level}; no guarantee</source>
      <translation>probeert een ratio van {level} vast te houden; geen garantie</translation>
    </message>
    <message>
      <source>Excel workbook</source>
      <translation>Excel-werkmap</translation>
    </message>
    <message>
      <source>CSV file</source>
      <translation>CSV-bestand</translation>
    </message>
    <message>
      <source>PNG picture</source>
      <translation>PNG-afbeelding</translation>
    </message>
    <message>
      <source>SVG drawing</source>
      <translation>SVG-tekening</translation>
    </message>
    <message>
      <source>This page has no table.</source>
      <translation>Deze pagina heeft geen tabel.</translation>
    </message>
    <message>
      <source>Export the tables</source>
      <translation>Tabellen exporteren</translation>
    </message>
    <message>
      <source>tables</source>
      <translation>tabellen</translation>
    </message>
    <message>
      <source>This page has no chart.</source>
      <translation>Deze pagina heeft geen grafiek.</translation>
    </message>
    <message>
      <source>Save the chart</source>
      <translation>Grafiek opslaan</translation>
    </message>
    <message>
      <source>chart</source>
      <translation>grafiek</translation>
    </message>
    <message>
      <source>Study (PDF)…</source>
      <translation>Onderzoek (PDF)…</translation>
    </message>
    <message>
      <source>Letters (PDF)…</source>
      <translation>Brieven (PDF)…</translation>
    </message>
    <message>
      <source>Workbook…</source>
      <translation>Excel-bestand…</translation>
    </message>
    <message>
      <source>Choose the list…</source>
      <translation>Lijst kiezen…</translation>
    </message>
    <message>
      <source>Routes and effects</source>
      <translation>Routes en effecten</translation>
    </message>
    <message>
      <source>Each employee</source>
      <translation>Per werknemer</translation>
    </message>
    <message>
      <source>Back to all</source>
      <translation>Terug naar iedereen</translation>
    </message>
    <message>
      <source>1. About you</source>
      <translation>1. Over u</translation>
    </message>
    <message>
      <source>2. What you can bear</source>
      <translation>2. Wat u kunt dragen</translation>
    </message>
    <message>
      <source>3. What you want</source>
      <translation>3. Wat u wilt</translation>
    </message>
    <message>
      <source>4. Advice</source>
      <translation>4. Advies</translation>
    </message>
    <message>
      <source>I advise</source>
      <translation>Ik adviseer</translation>
    </message>
    <message>
      <source>no advice yet</source>
      <translation>nog geen advies</translation>
    </message>
    <message>
      <source>Anything else that matters, such as debts or an inheritance</source>
      <translation>Wat verder van belang is, zoals schulden of een erfenis</translation>
    </message>
    <message>
      <source>Date of death</source>
      <translation>Overlijdensdatum</translation>
    </message>
    <message>
      <source>Who dies</source>
      <translation>Wie overlijdt</translation>
    </message>
    <message>
      <source>You die on</source>
      <translation>U overlijdt op</translation>
    </message>
    <message>
      <source>Your partner dies on</source>
      <translation>Uw partner overlijdt op</translation>
    </message>
    <message>
      <source>retirement date</source>
      <translation>pensioendatum</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>Pagina</translation>
    </message>
    <message>
      <source>View of this page</source>
      <translation>Onderdeel van deze pagina</translation>
    </message>
    <message>
      <source>Back to the client</source>
      <translation>Terug naar de klant</translation>
    </message>
    <message>
      <source>Provisional: still calculating</source>
      <translation>Voorlopig: de berekening loopt nog</translation>
    </message>
    <message>
      <source>the highest</source>
      <translation>de hoogste</translation>
    </message>
    <message>
      <source>Update the case</source>
      <translation>Dossier bijwerken</translation>
    </message>
    <message>
      <source>Not now</source>
      <translation>Nu niet</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Invoer</translation>
    </message>
    <message>
      <source>Steps</source>
      <translation>Stappen</translation>
    </message>
    <message>
      <source>The picture could not be written. Choose another folder.</source>
      <translation>De afbeelding kon niet worden geschreven. Kies een andere map.</translation>
    </message>
    <message>
      <source>Something unexpected went wrong. Your case is still open, and you can save it. The error is logged in {log}.</source>
      <translation>Er ging iets onverwachts mis. Uw dossier is nog open en u kunt het opslaan. De fout is vastgelegd in {log}.</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Alle bestanden</translation>
    </message>
    <message>
      <source>Type a word and press Enter to find it</source>
      <translation>Typ een woord en druk op Enter om het te zoeken</translation>
    </message>
    <message>
      <source>Pensioenweger {version} works offline. It is built with Qt, under the LGPL version 3. {limits}</source>
      <translation>Pensioenweger {version} werkt offline. Het is gebouwd met Qt, onder de LGPL versie 3. {limits}</translation>
    </message>
    <message>
      <source>Progress</source>
      <translation>Voortgang</translation>
    </message>
    <message>
      <source>As the system</source>
      <translation>Zoals het systeem</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>Licht</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>Donker</translation>
    </message>
    <message>
      <source>Starting…</source>
      <translation>Starten…</translation>
    </message>
    <message>
      <source>This becomes the glide path of {name}.</source>
      <translation>Dit wordt het beleggingspad van {name}.</translation>
    </message>
    <message>
      <source>This becomes a new contract.</source>
      <translation>Dit wordt een nieuw contract.</translation>
    </message>
    <message>
      <source>The case has no room for {count} more contracts. Choose one lifecycle.</source>
      <translation>In dit dossier is geen plaats voor nog {count} contracten. Kies één lifecycle.</translation>
    </message>
    <message>
      <source>Each becomes a new contract, with the premium, costs and payout of {name}.</source>
      <translation>Elk wordt een nieuw contract, met de premie, kosten en uitkering van {name}.</translation>
    </message>
    <message>
      <source>Each becomes a new contract.</source>
      <translation>Elk wordt een nieuw contract.</translation>
    </message>
    <message>
      <source>All {count}, as a contract each</source>
      <translation>Alle {count}, elk als een contract</translation>
    </message>
    <message>
      <source>This becomes the premium of all contracts that have none of their own.</source>
      <translation>Dit wordt de premie van alle contracten zonder eigen premie.</translation>
    </message>
    <message>
      <source>This becomes the premium of {name}.</source>
      <translation>Dit wordt de premie van {name}.</translation>
    </message>
    <message>
      <source>PDF document</source>
      <translation>PDF-document</translation>
    </message>
    <message>
      <source>report</source>
      <translation>rapport</translation>
    </message>
    <message>
      <source>Write the study</source>
      <translation>Onderzoek maken</translation>
    </message>
    <message>
      <source>study</source>
      <translation>onderzoek</translation>
    </message>
    <message>
      <source>letters</source>
      <translation>brieven</translation>
    </message>
    <message>
      <source>Save the results</source>
      <translation>Resultaten opslaan</translation>
    </message>
    <message>
      <source>results</source>
      <translation>resultaten</translation>
    </message>
    <message>
      <source>Saved as {name}</source>
      <translation>Opgeslagen als {name}</translation>
    </message>
    <message>
      <source>Mijnpensioenoverzicht download</source>
      <translation>Download van Mijnpensioenoverzicht</translation>
    </message>
    <message>
      <source>DNB scenario set</source>
      <translation>DNB-scenarioset</translation>
    </message>
    <message>
      <source>A provider's lifecycle</source>
      <translation>Lifecycle van een uitvoerder</translation>
    </message>
    <message>
      <source>A premium ladder</source>
      <translation>Een premiestaffel</translation>
    </message>
    <message>
      <source>AG mortality table</source>
      <translation>AG-sterftetafel</translation>
    </message>
    <message>
      <source>This is not the file that the case was saved with, so the figures will change. Read it anyway?</source>
      <translation>Dit is niet het bestand waarmee het dossier is opgeslagen, dus de cijfers zullen veranderen. Toch lezen?</translation>
    </message>
    <message>
      <source>Read it</source>
      <translation>Lezen</translation>
    </message>
    <message>
      <source>Clipboard</source>
      <translation>Klembord</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Blad</translation>
    </message>
    <message>
      <source>Read this one</source>
      <translation>Meenemen</translation>
    </message>
    <message>
      <source>The table runs across</source>
      <translation>De tabel loopt van links naar rechts</translation>
    </message>
    <message>
      <source>Headings in row</source>
      <translation>Koppen in rij</translation>
    </message>
    <message>
      <source>Headings in column</source>
      <translation>Koppen in kolom</translation>
    </message>
    <message>
      <source>not used</source>
      <translation>niet gebruikt</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>Eenheid</translation>
    </message>
    <message>
      <source>Tick what counts as other income; it replaces the other pensions in the case. Leave out the scheme that you are comparing, or it is counted twice.</source>
      <translation>Vink aan wat als ander inkomen telt; het vervangt de andere pensioenen in het dossier. Laat de regeling weg die u vergelijkt, anders telt die dubbel.</translation>
    </message>
    <message>
      <source>Tick what counts; it replaces the partner's other pensions. Leave out a scheme whose capital or premium you have entered for the partner, or it is counted twice.</source>
      <translation>Vink aan wat meetelt; het vervangt de andere pensioenen van de partner. Laat een regeling weg waarvan u kapitaal of premie bij de partner hebt ingevuld, anders telt die dubbel.</translation>
    </message>
    <message>
      <source>Whose overview is this?</source>
      <translation>Van wie is dit overzicht?</translation>
    </message>
    <message>
      <source>{name} (only without a partner)</source>
      <translation>{name} (alleen zonder partner)</translation>
    </message>
    <message>
      <source>Take the pension built up from</source>
      <translation>Neem het opgebouwde pensioen over van</translation>
    </message>
    <message>
      <source>For the average-pay scheme that you are comparing. For a pot, enter its capital.</source>
      <translation>Voor de middelloonregeling die u vergelijkt. Vul bij een premieregeling het kapitaal in.</translation>
    </message>
    <message>
      <source>Read from {name}</source>
      <translation>Gelezen uit {name}</translation>
    </message>
    <message>
      <source>Use this</source>
      <translation>Gebruiken</translation>
    </message>
    <message>
      <source>The case's economy has its own curve. With this one, the case uses the built-in economy instead.</source>
      <translation>De economie van dit dossier heeft een eigen curve. Met deze curve gebruikt het dossier de ingebouwde economie.</translation>
    </message>
    <message>
      <source>Without those who have left or are hidden</source>
      <translation>Alleen wie in dienst is en niet is weggefilterd</translation>
    </message>
    <message>
      <source>Count everyone on the list</source>
      <translation>Iedereen op de lijst meetellen</translation>
    </message>
    <message>
      <source>What to use</source>
      <translation>Te gebruiken</translation>
    </message>
    <message>
      <source>Say above which column is what.</source>
      <translation>Geef hierboven aan welke kolom wat is.</translation>
    </message>
    <message>
      <source>Average-pay fund</source>
      <translation>Middelloonfonds</translation>
    </message>
    <message>
      <source>Traditional lifecycle</source>
      <translation>Traditionele lifecycle</translation>
    </message>
    <message>
      <source>Risk-limiting lifecycle</source>
      <translation>Risicobeperkende lifecycle</translation>
    </message>
    <message>
      <source>More smoothing</source>
      <translation>Meer spreiding</translation>
    </message>
    <message>
      <source>Less equity</source>
      <translation>Minder aandelen</translation>
    </message>
    <message>
      <source>Discounts too high</source>
      <translation>Te hoge rekenrente</translation>
    </message>
    <message>
      <source>Escalating (smoothed)</source>
      <translation>Stijgend (gespreid)</translation>
    </message>
    <message>
      <source>Escalating (direct)</source>
      <translation>Stijgend (direct)</translation>
    </message>
    <message>
      <source>Flexible real (smoothed)</source>
      <translation>Flexibel reëel (gespreid)</translation>
    </message>
    <message>
      <source>Flexible real (direct)</source>
      <translation>Flexibel reëel (direct)</translation>
    </message>
    <message>
      <source>Higher catch-up premium</source>
      <translation>Hogere inhaalpremie</translation>
    </message>
    <message>
      <source>Lifecycle</source>
      <translation>Lifecycle</translation>
    </message>
    <message>
      <source>Protected lifecycle</source>
      <translation>Beschermde lifecycle</translation>
    </message>
  </context>
</TS>
