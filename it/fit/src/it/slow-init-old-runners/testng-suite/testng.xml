<suite name="shop">
  <test name="old">
    <classes>
      <class name="shop.OldTest"/>
    </classes>
  </test>
</suite>
