package dev.stagecraft.processor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with a graph. Several classes may share the graph or the fault, so where it is
 * reported is decided later.
 *
 * @param sites the places at which it could be mended, the best first
 * @param inherent whether the first site is at fault whichever class's merge shows it
 */
record Fault(Tag tag, String message, List<Site> sites, boolean inherent) {
  /** A place in a definition. */
  record Site(Node node, Place place) {
    static Site of(Node node) {
      return new Site(node, Place.of(node.member.element));
    }
  }

  /** Returns a fault that lies in how definitions meet. */
  static Fault between(Tag tag, String message, Site... sites) {
    return new Fault(tag, message, List.of(sites), false);
  }

  /** Returns a fault that lies in one definition. */
  static Fault within(Tag tag, String message, Site site) {
    return new Fault(tag, message, List.of(site), true);
  }

  /** Whether one edit mends both. Several cycles may begin at one parameter. */
  boolean isSameAs(Fault other) {
    return tag == other.tag
        && (tag == Tag.FIXTURE_CYCLE
            ? message.equals(other.message)
            : sites.get(0).place().equals(other.sites.get(0).place()));
  }

  /** Returns the best place among the definitions of a class. */
  @Nullable Place placeIn(UserClass type) {
    return sites.stream()
        .filter(site -> site.node().member.owner.equals(type))
        .map(Site::place)
        .findFirst()
        .orElse(null);
  }
}
