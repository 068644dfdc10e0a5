Feature: Two at once

  Scenario: left
    When it left

  Scenario: right
    When it right
