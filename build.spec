"""The one-folder program, for PyInstaller. `python3 scripts/run.py package` also packs and checks it."""

import re
import sys
from pathlib import Path

sys.path.insert(0, SPECPATH)

from engine.version import VERSION
from scripts.bundle import MACOS_CASE_FILES, icon_file, notices_file, windows_version

ROOT, WORK = Path(SPECPATH), Path(workpath)

# Only the Python API needs pandas. The program has no use for the network.
EXCLUDED = """pandas numba matplotlib PIL IPython tkinter setuptools pytest hypothesis mypy psutil readline ssl _ssl
scipy.stats scipy.ndimage scipy.signal scipy.io scipy.cluster
PySide6.QtNetwork PySide6.QtQml PySide6.QtQuick PySide6.QtDBus pyqtgraph.examples pyqtgraph.opengl""".split()
UNUSED_QT = re.compile(
    r"Qt6?(Qml|Quick|Pdf|VirtualKeyboard|Network|EglF[Ss])|opengl32sw"
    r"|plugins/(tls|networkinformation|generic|egldeviceintegrations|platformthemes/libqgtk3)"
    r"|(lib)?q(vnc|linuxfb|eglfs|minimal|minimalegl|vkkhrdisplay|pdf|tiff|webp|tga|wbmp)\.|virtualkeyboard"
    r"|^lib(atk|atspi|epoxy|gtk-|gdk-|cairo|pango|gdk_pixbuf|gio-|thai|datrie|fribidi|pixman|krb5|gssapi|k5crypto)"
    r"|Qt/translations/(?!qtbase_nl)|PySide6/translations/(?!qtbase_nl)"
)


def trimmed(entries):
    return [entry for entry in entries if not UNUSED_QT.search(entry[0].replace("\\", "/"))]


data = [path for path in (ROOT / "resources").rglob("*.*") if path.suffix not in (".py", ".pyc")]
analysis = Analysis(
    [str(ROOT / "main.py")],
    datas=[(str(path), str(path.parent.relative_to(ROOT))) for path in data],
    excludes=EXCLUDED,
)
binaries, datas = trimmed(analysis.binaries), trimmed(analysis.datas)
if not any(name.endswith("qtbase_nl.qm") for name, _source, _kind in datas):
    raise SystemExit("Qt's Dutch translation, qtbase_nl.qm, was not collected. Its dialogs would be English.")
datas.append(("NOTICES.txt", str(notices_file(WORK, [*analysis.pure, *binaries])), "DATA"))

# A windowed program cannot print to a Windows console, so Windows gets a second one for the commands.
consoles = {"pensioenweger": False} | ({"pensioenweger-cli": True} if sys.platform == "win32" else {})
icon, archive = icon_file(WORK), PYZ(analysis.pure)
programs = [
    EXE(archive, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=icon, version=windows_version())
    for name, console in consoles.items()
]
folder = COLLECT(*programs, binaries, datas, name="pensioenweger", upx=False)
if sys.platform == "darwin":
    about = {"version": VERSION, "bundle_identifier": "nl.pensioenweger.app", "info_plist": MACOS_CASE_FILES}
    BUNDLE(folder, name="Pensioenweger.app", icon=icon, **about)
