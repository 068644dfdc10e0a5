Feature: Drinks

  Scenario Outline: shows a drink
    Given a page about "<drink>"
    Then the heading is "<drink>"

    Examples:
      | drink  |
      | tea    |
      | coffee |

  Scenario: fails softly
    Given a page about "Shop"
    Then the heading is "Cart"
