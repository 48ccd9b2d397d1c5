package org.edgeboost.demo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.ByteOrderMark;
import org.jspecify.annotations.Nullable;

/** Turns a file into lines, whatever its compression, encoding and line ends. */
final class TextFile {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final String CHARSET_ADVICE =
      "Name its encoding, as in -Dcharset=windows-1251, or save it as UTF-8.";

  /** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
  private static final List<ByteOrderMark> MARKS =
      List.of(
          ByteOrderMark.UTF_8,
          ByteOrderMark.UTF_32LE,
          ByteOrderMark.UTF_32BE,
          ByteOrderMark.UTF_16LE,
          ByteOrderMark.UTF_16BE);

  /** The text as far as it could be decoded. */
  private record Decoded(String text, boolean whole) {
    int lastLine() {
      return (int) (text + "?").lines().count();
    }
  }

  private TextFile() {}

  static List<String> lines(Path file, @Nullable Charset given, Consumer<String> notes) {
    byte[] bytes = unpacked(bytes(file));
    if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new Refusal("This is a workbook or a ZIP archive. Save the edges as CSV, or unzip it.");
    }
    Charset charset = marked(bytes);
    if (charset == null) {
      charset = given != null ? given : unmarkedUtf16(bytes);
    }
    String text = charset == null ? utf8OrWestern(bytes, notes) : strictly(bytes, charset);
    if (text.indexOf(0) >= 0) {
      throw Refusal.at(
          new Decoded(text.substring(0, text.indexOf(0)), false).lastLine(),
          "there is a zero byte, so this is not a text file, or it is damaged.");
    }
    // Joined files have marks in the middle, and DOS ends a file with Ctrl-Z.
    return text.replace("\uFEFF", "").replace("\u001A", "").lines().toList();
  }

  private static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new Refusal("This is a folder. Name the edge list in it.");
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

  private static byte[] unpacked(byte[] bytes) {
    if (!startsWith(bytes, 0x1F, 0x8B)) {
      return bytes;
    }
    try (InputStream gzip = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return gzip.readAllBytes();
    } catch (IOException e) {
      throw new Refusal("Its gzip data is damaged or cut short. Copy or pack it again.");
    }
  }

  private static @Nullable Charset marked(byte[] bytes) {
    for (ByteOrderMark mark : MARKS) {
      if (startsWith(bytes, IntStream.range(0, mark.length()).map(mark::get).toArray())) {
        return Charset.forName(mark.getCharsetName());
      }
    }
    return null;
  }

  /** Separators and line ends are ASCII, so in UTF-16 many bytes on one side are 0. */
  private static @Nullable Charset unmarkedUtf16(byte[] bytes) {
    int sample = Math.min(bytes.length, 4096);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most < Math.max(2, sample / 20) || most < 4 * Math.min(zeros[0], zeros[1])) {
      return null;
    }
    return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
  }

  /**
   * No file says which code page it is in. The wrong one garbles names but keeps them apart, so the
   * commonest is taken, with a note that shows the outcome.
   */
  private static String utf8OrWestern(byte[] bytes, Consumer<String> notes) {
    Decoded utf8 = decode(bytes, UTF_8);
    if (utf8.whole()) {
      return utf8.text();
    }
    String raw = new String(bytes, ISO_8859_1);
    if (raw.indexOf(0) >= 0) {
      throw new Refusal("This is not a text file. Save the edges as CSV; gzip may pack them.");
    }
    int line = utf8.lastLine();
    Decoded western = decode(bytes, WESTERN);
    if (!western.whole()) {
      throw Refusal.at(
          western.lastLine(), "the text is neither UTF-8 nor windows-1252. " + CHARSET_ADVICE);
    }
    // In a file that mixes two encodings, one name would become two nodes.
    if (raw.lines().anyMatch(TextFile::isUtf8BeyondAscii)) {
      throw Refusal.at(line, "the text is not UTF-8, though other lines are. " + CHARSET_ADVICE);
    }
    String example = western.text().lines().skip(line - 1L).findFirst().orElse("");
    notes.accept(
        "The file is not UTF-8. As windows-1252, line %d reads %s. If that is wrong, set -Dcharset."
            .formatted(line, Text.quoted(example)));
    return western.text();
  }

  private static boolean isUtf8BeyondAscii(String rawLine) {
    return rawLine.chars().anyMatch(c -> c > 127)
        && decode(rawLine.getBytes(ISO_8859_1), UTF_8).whole();
  }

  private static String strictly(byte[] bytes, Charset charset) {
    Decoded decoded = decode(bytes, charset);
    if (!decoded.whole()) {
      throw Refusal.at(
          decoded.lastLine(),
          "the text is not valid " + charset + ". The file is damaged, or in another encoding.");
    }
    return decoded.text();
  }

  private static Decoded decode(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer text =
        CharBuffer.allocate((int) (bytes.length * (double) decoder.maxCharsPerByte()));
    boolean whole = decoder.decode(ByteBuffer.wrap(bytes), text, true).isUnderflow();
    return new Decoded(text.flip().toString(), whole);
  }

  private static boolean startsWith(byte[] bytes, int... start) {
    for (int i = 0; i < start.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) start[i]) {
        return false;
      }
    }
    return true;
  }
}
