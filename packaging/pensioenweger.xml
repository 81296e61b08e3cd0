<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-pensioenweger">
    <comment>Pensioenweger case</comment>
    <comment xml:lang="nl">Pensioenweger-dossier</comment>
    <glob pattern="*.pensioen"/>
  </mime-type>
</mime-info>
