<suite name="shop">
  <test name="old">
    <classes>
      <class name="shop.OldTest"/>
      <class name="shop.e2e.GreetingTest"/>
    </classes>
  </test>
</suite>
