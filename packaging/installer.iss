; The Windows installer, for Inno Setup 6. After building: iscc /DVersion=1.2.3 packaging\installer.iss

[Setup]
AppId=Pensioenweger
AppName=Pensioenweger
AppVersion={#Version}
DefaultDirName={autopf}\Pensioenweger
DisableProgramGroupPage=yes
PrivilegesRequired=lowest
PrivilegesRequiredOverridesAllowed=dialog
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
OutputDir=..\dist
OutputBaseFilename=pensioenweger-{#Version}-setup
UninstallDisplayIcon={app}\pensioenweger.exe
WizardStyle=modern
ChangesAssociations=yes

[Languages]
Name: "nl"; MessagesFile: "compiler:Languages\Dutch.isl"
Name: "en"; MessagesFile: "compiler:Default.isl"

[CustomMessages]
nl.CaseFile=Pensioenweger-dossier
en.CaseFile=Pensioenweger case

[Tasks]
Name: "desktopicon"; Description: "{cm:CreateDesktopIcon}"; Flags: unchecked

[InstallDelete]
; Libraries of an older version must not mix with the new ones.
Type: filesandordirs; Name: "{app}\_internal"

[Files]
Source: "..\dist\pensioenweger\*"; DestDir: "{app}"; Flags: recursesubdirs ignoreversion

[Icons]
Name: "{autoprograms}\Pensioenweger"; Filename: "{app}\pensioenweger.exe"
Name: "{autodesktop}\Pensioenweger"; Filename: "{app}\pensioenweger.exe"; Tasks: desktopicon

[Registry]
; A double-click opens a .pensioen file. For a case in a .json file the program stands under "Open with".
Root: HKA; Subkey: "Software\Classes\Pensioenweger.Case"; ValueType: string; ValueData: "{cm:CaseFile}"; Flags: uninsdeletekey
Root: HKA; Subkey: "Software\Classes\Pensioenweger.Case\DefaultIcon"; ValueType: string; ValueData: "{app}\pensioenweger.exe,0"
Root: HKA; Subkey: "Software\Classes\Pensioenweger.Case\shell\open\command"; ValueType: string; ValueData: """{app}\pensioenweger.exe"" ""%1"""
Root: HKA; Subkey: "Software\Classes\.pensioen"; ValueType: string; ValueData: "Pensioenweger.Case"; Flags: uninsdeletevalue uninsdeletekeyifempty
Root: HKA; Subkey: "Software\Classes\.json\OpenWithProgids"; ValueType: string; ValueName: "Pensioenweger.Case"; ValueData: ""; Flags: uninsdeletevalue

[Run]
Filename: "{app}\pensioenweger.exe"; Description: "{cm:LaunchProgram,Pensioenweger}"; Flags: nowait postinstall skipifsilent
