package dev.stagecraft.processor.validation;

import dev.stagecraft.processor.diagnostic.ErrorTag;
import dev.stagecraft.processor.graph.DependencyEdges;
import dev.stagecraft.processor.graph.GraphNode;
import dev.stagecraft.processor.model.SourcePosition;
import dev.stagecraft.processor.model.UserClass;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with a graph. Several classes may share the graph or the fault, so where it is
 * reported is decided later.
 *
 * @param sites the places at which it could be corrected, the best first
 * @param inherent whether the first site is at fault whichever class's merge shows it
 */
record GraphFault(ErrorTag tag, String message, List<FaultSite> sites, boolean inherent) {
  /** A place in a definition. */
  record FaultSite(GraphNode node, SourcePosition place) {
    static FaultSite of(DependencyEdges.Edge edge) {
      return new FaultSite(edge.from(), edge.from().member.parameters.get(edge.index()).place());
    }

    static FaultSite of(GraphNode node) {
      return new FaultSite(node, SourcePosition.of(node.member.element));
    }
  }

  /** Returns a fault that lies in how definitions meet. */
  static GraphFault between(ErrorTag tag, String message, FaultSite... sites) {
    return new GraphFault(tag, message, List.of(sites), false);
  }

  /** Returns a fault that lies in one definition. */
  static GraphFault within(ErrorTag tag, String message, FaultSite site) {
    return new GraphFault(tag, message, List.of(site), true);
  }

  /** Whether one edit corrects both. Several cycles may begin at one parameter. */
  boolean isSameAs(GraphFault other) {
    return tag == other.tag
        && (tag == ErrorTag.FIXTURE_CYCLE
            ? message.equals(other.message)
            : sites.get(0).place().equals(other.sites.get(0).place()));
  }

  /** Returns the best place among the definitions of a class. */
  @Nullable SourcePosition placeIn(UserClass type) {
    return sites.stream()
        .filter(site -> site.node().member.owner.equals(type))
        .map(FaultSite::place)
        .findFirst()
        .orElse(null);
  }
}
