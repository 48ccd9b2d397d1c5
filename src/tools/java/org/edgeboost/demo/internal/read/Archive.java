package org.edgeboost.demo.internal.read;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.ArchiveException;
import org.apache.commons.compress.archivers.ArchiveStreamFactory;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.compressors.CompressorException;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.utils.InputStreamStatistics;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;
import org.jspecify.annotations.Nullable;

/**
 * Unpacks gzip, bzip2, ZIP and tar, also within one another. All stays in memory, so a name in an
 * archive is never used as a path.
 */
final class Archive {
  private static final long MB = 1_000_000;
  private static final long MOST = 1000 * MB;

  /** A graph does not pack this well, so a bomb is known long before {@link #MOST}. */
  private static final long MOST_RATIO = 200;

  private static final long ALWAYS_ALLOWED = 50 * MB;
  private static final int CHUNK = 1 << 18;
  private static final int MOST_LAYERS = 4;
  private static final String WORKBOOK = "This is a workbook. Save its table as CSV.";
  private static final byte[] OLD_WORKBOOK = HexFormat.of().parseHex("d0cf11e0");
  private static final Set<String> OTHER_PACKINGS =
      Set.of("xz", "zstd", "7z", "z", "lz4-framed", "snappy-framed");
  private static final Pattern HIDDEN = Pattern.compile("(.*/)?(__MACOSX/.*|\\.[^/]*)");
  private static final Pattern DESCRIPTION =
      Pattern.compile("(?i)(readme|licen[cs]e|citation|meta\\.).*|.*\\.(html?|md|pdf|png|bib)");
  private static final Pattern GRAPH =
      Pattern.compile("(?i)out\\..*|.*(edge|links).*|.*\\.(graphml|gml|gexf|net|paj|mtx|sif)");

  /** A file, with its path in the archive. */
  @SuppressWarnings("ArrayRecordComponent") // Entries are never compared, and too large to copy.
  record Entry(String name, byte[] bytes) {
    String fileName() {
      return name.substring(name.lastIndexOf('/') + 1);
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final long fileSize;
  private long unpacked;

  private Archive(long fileSize) {
    this.fileSize = fileSize;
  }

  /** The files within a file, or itself where it is not packed. */
  static List<Entry> unpack(Path file) {
    byte[] bytes = bytes(file);
    Archive archive = new Archive(bytes.length);
    try {
      archive.add(String.valueOf(file.getFileName()), bytes, 0);
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      // A garbled header can fail in any way.
      throw new Refusal(
          "Its packed data is damaged, cut short or locked by a password. Copy or pack it again.");
    }
    return archive.entries;
  }

  /** The entry that the user named, or else the only one that can be the graph. */
  static Entry choose(List<Entry> all, @Nullable String asked, Consumer<String> notes) {
    List<Entry> found =
        asked == null
            ? prefer(
                prefer(all, entry -> !DESCRIPTION.matcher(entry.fileName()).matches()),
                entry -> GRAPH.matcher(entry.fileName()).matches())
            : all.stream()
                .filter(entry -> ("/" + entry.name()).endsWith("/" + unpackedName(asked)))
                .toList();
    if (found.size() != 1) {
      throw new Refusal(
          all.isEmpty()
              ? "The archive holds no file."
              : "It holds %s. Name one of them with -Dentry=NAME."
                  .formatted(
                      Text.listed(
                          (found.isEmpty() ? all : found).stream().map(Entry::name).toList())));
    }
    if (all.size() > 1 && asked == null) {
      notes.accept(
          "Of the archive's %d files, %s is read. -Dentry=NAME chooses another."
              .formatted(all.size(), Text.quoted(found.get(0).name())));
    }
    return found.get(0);
  }

  /** The entries that pass a test, or all where none does. */
  static List<Entry> prefer(List<Entry> entries, Predicate<Entry> test) {
    List<Entry> passed = entries.stream().filter(test).toList();
    return passed.isEmpty() ? entries : passed;
  }

  private static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new Refusal("This is a folder. Name a file in it.");
    }
    try {
      return Files.readAllBytes(file);
    } catch (NoSuchFileException e) {
      throw new Refusal("There is no file " + file.toAbsolutePath() + ".");
    } catch (AccessDeniedException e) {
      throw new Refusal("You have no permission to read it.");
    } catch (IOException e) {
      throw new Refusal("It cannot be read: " + e.getMessage());
    }
  }

  private void add(String name, byte[] bytes, int layer) throws IOException {
    if (layer > MOST_LAYERS) {
      throw new Refusal("It is packed more than " + MOST_LAYERS + " times over. Unpack it first.");
    }
    InputStream packed = new ByteArrayInputStream(bytes);
    String packing = packing(bytes);
    switch (packing) {
      case "gz", "bzip2" -> {
        try (InputStream stream =
            new CompressorStreamFactory(true).createCompressorInputStream(packing, packed)) {
          add(unpackedName(name), take(stream), layer + 1);
        }
      }
      case "zip" -> addZip(bytes, layer);
      case "tar" -> addTar(packed, layer);
      default -> {
        // Beside a graph, a file of another kind does no harm.
        if (layer == 0 && OTHER_PACKINGS.contains(packing)) {
          throw new Refusal("It is packed as " + packing + ", which is not read. Unpack it first.");
        }
        if (layer == 0 && Arrays.equals(Arrays.copyOf(bytes, OLD_WORKBOOK.length), OLD_WORKBOOK)) {
          throw new Refusal(WORKBOOK);
        }
        entries.add(new Entry(name, bytes));
      }
    }
  }

  /** The library's name for the way in which these bytes are packed, or "" for none. */
  private static String packing(byte[] bytes) {
    try {
      String archive = ArchiveStreamFactory.detect(new ByteArrayInputStream(bytes));
      // The library takes any block of zeros for an empty tar, and some digits for a cpio.
      if (Set.of("zip", "7z").contains(archive) || (archive.equals("tar") && bytes[0] != 0)) {
        return archive;
      }
    } catch (ArchiveException e) {
      return compression(bytes);
    }
    return compression(bytes);
  }

  private static String compression(byte[] bytes) {
    try {
      String name = CompressorStreamFactory.detect(new ByteArrayInputStream(bytes));
      // A text may start with the letters BZh too.
      boolean text =
          name.equals("bzip2")
              && !new String(bytes, 0, Math.min(bytes.length, 8), StandardCharsets.ISO_8859_1)
                  .matches("(?s)BZh[1-9](1AY&|\\x17.*)");
      return text ? "" : name;
    } catch (CompressorException e) {
      return "";
    }
  }

  private static String unpackedName(String name) {
    return name.replaceFirst("(?i)\\.(gz|bz2)$", "");
  }

  private void addZip(byte[] bytes, int layer) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("mimetype") != null) {
        if (layer == 0) {
          throw new Refusal(WORKBOOK);
        }
        return;
      }
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (entry.isDirectory() || HIDDEN.matcher(entry.getName()).matches()) {
          continue;
        }
        try (InputStream stream = zip.getInputStream(entry)) {
          byte[] content = take(stream);
          // The library leaves the checksum to its caller.
          CRC32 checksum = new CRC32();
          checksum.update(content);
          if (checksum.getValue() != entry.getCrc()) {
            throw new IOException("The checksum differs.");
          }
          add(entry.getName(), content, layer + 1);
        }
      }
    }
  }

  private void addTar(InputStream packed, int layer) throws IOException {
    try (TarArchiveInputStream tar = new TarArchiveInputStream(packed)) {
      for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
        // The tar's own bytes were counted. A sparse entry can still be larger than they are.
        unpacked -= Math.min(unpacked, entry.isSparse() ? 0 : entry.getSize());
        byte[] content = take(tar);
        if (content.length > 0 && !HIDDEN.matcher(entry.getName()).matches()) {
          add(entry.getName(), content, layer + 1);
        }
      }
    }
  }

  /** Reads a stream to its end, but no further than the limit, whatever size it claims. */
  private byte[] take(InputStream stream) throws IOException {
    List<byte[]> chunks = new ArrayList<>();
    int size = 0;
    for (byte[] chunk = stream.readNBytes(CHUNK);
        chunk.length > 0;
        chunk = stream.readNBytes(CHUNK)) {
      chunks.add(chunk);
      size += chunk.length;
      requireWithin(unpacked + size, fileSize);
      // Judged by the part that is read so far, a large bomb is refused as soon as a small one.
      if (stream instanceof InputStreamStatistics packed) {
        requireWithin(size, packed.getCompressedCount());
      }
    }
    unpacked += size;
    ByteBuffer bytes = ByteBuffer.allocate(size);
    chunks.forEach(bytes::put);
    return bytes.array();
  }

  private static void requireWithin(long size, long packedSize) {
    if (size > MOST || size > Math.max(ALWAYS_ALLOWED, MOST_RATIO * packedSize)) {
      throw new Refusal(
          "It unpacks to %s, which is the limit for an archive. If you trust it, unpack it first."
              .formatted(
                  size > MOST
                      ? "more than %d MB".formatted(MOST / MB)
                      : "more than %d MB and %d times its size"
                          .formatted(ALWAYS_ALLOWED / MB, MOST_RATIO)));
    }
  }
}
