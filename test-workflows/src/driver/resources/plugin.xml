<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.qbanodes.driver.Driver"/>
    </application>
  </extension>
</plugin>
