<?xml version="1.0" encoding="UTF-8"?>
<aspectj>
  <weaver>
    <include within="example.logbook..*"/>
  </weaver>
  <aspects>
    <aspect name="example.logbook.audit.CallCounter"/>
  </aspects>
</aspectj>
