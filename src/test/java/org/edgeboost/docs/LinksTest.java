package org.edgeboost.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.junit.jupiter.api.Test;

class LinksTest {
  @Test
  void everyLinkWithinTheProjectLeadsSomewhere() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Page page : Page.all()) {
      Stream.concat(
              Page.descendants(page.document(), Link.class).stream().map(Link::getDestination),
              Page.descendants(page.document(), Image.class).stream().map(Image::getDestination))
          .filter(link -> !link.contains(":") && !leadsSomewhere(page, link))
          .forEach(link -> broken.add(page.file() + " -> " + link));
    }

    assertThat(broken).isEmpty();
  }

  private static boolean leadsSomewhere(Page page, String link) {
    String[] parts = link.split("#", 2);
    Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
    return Files.exists(target)
        && (parts.length == 1
            || Page.descendants(Page.of(target).document(), Heading.class).stream()
                .anyMatch(heading -> anchor(heading).equals(parts[1])));
  }

  private static String anchor(Heading heading) {
    return Page.text(heading).toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
  }
}
