package shop;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

@Path("/")
public class Home {
  @GET
  @Produces("text/html")
  public String page() {
    return "<h1>Welcome</h1>";
  }
}
