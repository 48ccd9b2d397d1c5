package org.edgeboost.demo;

import java.util.stream.Collectors;
import javax.ws.rs.GET;
import javax.ws.rs.Path;
import javax.ws.rs.Produces;
import org.apache.commons.text.StringEscapeUtils;

/** Serves the tour as a guide for Neo4j Browser, a slide for each script, and its style sheet. */
@Path("/")
public final class Guide {
  /** The slides. */
  @GET
  @Path("guide.html")
  @Produces("text/html; charset=UTF-8")
  public String guide() {
    // The demo has done step 0.
    return Tour.steps().stream()
        .skip(1)
        .map(step -> slide(Tour.text(step)))
        .collect(
            Collectors.joining("", "<article class=\"guide\"><carousel>", "</carousel></article>"));
  }

  /** The colours and captions. */
  @GET
  @Path("style.grass")
  @Produces("text/plain; charset=UTF-8")
  public String style() {
    return Tour.text("style.grass");
  }

  /** A script opens with a comment, whose first line is its title. */
  private static String slide(String script) {
    var lines = StringEscapeUtils.escapeHtml4(script).lines().toList();
    var comment =
        lines.stream()
            .takeWhile(line -> line.startsWith("//"))
            .map(line -> line.substring(2))
            .toList();
    return """
        <slide class="row-fluid">
          <div class="col-sm-3"><h3>%s</h3><p>%s</p><p>Click the query, then run it.</p></div>
          <div class="col-sm-9"><pre class="pre-scrollable code runnable">%s</pre></div>
        </slide>
        """
        .formatted(
            comment.get(0),
            String.join("", comment.subList(1, comment.size())),
            String.join("\n", lines.subList(comment.size(), lines.size())));
  }
}
