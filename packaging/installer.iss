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

[Languages]
Name: "nl"; MessagesFile: "compiler:Languages\Dutch.isl"
Name: "en"; MessagesFile: "compiler:Default.isl"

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

[Run]
Filename: "{app}\pensioenweger.exe"; Description: "{cm:LaunchProgram,Pensioenweger}"; Flags: nowait postinstall skipifsilent
