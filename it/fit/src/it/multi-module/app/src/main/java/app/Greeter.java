package app;

public class Greeter {
  public static String greet(String name) {
    return "<h1>Hello, " + name + "</h1>";
  }
}
