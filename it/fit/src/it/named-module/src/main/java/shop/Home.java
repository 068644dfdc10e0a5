package shop;

class Home {
  static final String HTML = "<h1>Shop</h1>";
}
