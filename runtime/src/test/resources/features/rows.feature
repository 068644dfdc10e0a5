Feature: Rows

  Scenario Outline: shows a drink
    When the text <drink> matches its baseline

    Examples: hot
      | drink  |
      | tea    |
      | coffee |

    Examples: cold
      | drink |
      | milk  |

  Scenario: is not written yet
    When nobody has defined this step
