@contract
Feature: Every ending

  Scenario Outline: <ending>
    When it <ending>

    Examples:
      | ending          |
      | passes          |
      | fails           |
      | failsSoftly     |
      | skips           |
      | timesOut        |
      | failsInSetUp    |
      | failsInTeardown |
