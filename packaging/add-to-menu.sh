#!/bin/sh
# Adds the program in this folder to your application menu. Run it again after moving the folder.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
menu="${XDG_DATA_HOME:-$HOME/.local/share}/applications"
mkdir -p "$menu"
{
    grep -v -e '^Exec=' -e '^Icon=' "$here/pensioenweger.desktop"
    printf 'Exec="%s/pensioenweger" %%f\nIcon=%s/_internal/resources/icon.svg\n' "$here" "$here"
} > "$menu/pensioenweger.desktop"
