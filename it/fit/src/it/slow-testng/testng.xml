<?xml version="1.0" encoding="UTF-8"?>
<suite name="shop" parallel="classes" thread-count="2">
  <test name="all">
    <packages>
      <package name="shop"/>
    </packages>
  </test>
</suite>
