package shop;

import dev.stagecraft.Option;

class Words {
  @Option
  String word() {
    return "first";
  }
}
