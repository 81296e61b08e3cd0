#!/bin/sh
# Adds the program in this folder to your application menu, and lets a double-click open a case.
# Run it again after moving the folder.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
data="${XDG_DATA_HOME:-$HOME/.local/share}"
menu="$data/applications"
mkdir -p "$menu" "$data/mime/packages"
{
    grep -v -e '^Exec=' -e '^Icon=' "$here/pensioenweger.desktop"
    printf 'Exec="%s/pensioenweger" %%f\nIcon=%s/_internal/resources/icon.svg\n' "$here" "$here"
} > "$menu/pensioenweger.desktop"
cp "$here/pensioenweger.xml" "$data/mime/packages"
if command -v update-mime-database > /dev/null; then update-mime-database "$data/mime"; fi
if command -v update-desktop-database > /dev/null; then update-desktop-database "$menu"; fi
