package org.edgeboost.demo.internal.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.lang3.ObjectUtils;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a file into text, whatever their encoding. */
final class TextFile {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final String CHARSET_ADVICE =
      "Name its encoding, as in -Dcharset=windows-1251, or save it as UTF-8.";

  private static final Pattern XML_ENCODING =
      Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w-]*)");

  /** The text as far as it could be decoded. */
  private record Decoded(String text, boolean whole) {
    int lastLine() {
      return lineAt(text, text.length());
    }
  }

  private TextFile() {}

  /** The line that holds a position, from 1. */
  static int lineAt(String text, int position) {
    return (int) (text.substring(0, position) + "?").lines().count();
  }

  static String decode(byte[] bytes, @Nullable Charset given, Consumer<String> notes) {
    Charset charset =
        ObjectUtils.firstNonNull(marked(bytes), given, unmarkedUtf16(bytes), declaredByXml(bytes));
    String text = charset == null ? utf8OrWestern(bytes, notes) : strictly(bytes, charset);
    if (text.indexOf(0) >= 0) {
      throw Refusal.at(
          lineAt(text, text.indexOf(0)),
          "there is a zero byte, so this is not a text file, or it is damaged.");
    }
    // Joined files have marks in the middle, and DOS ends a file with Ctrl-Z.
    return text.replace("\uFEFF", "").replace("\u001A", "");
  }

  private static @Nullable Charset marked(byte[] bytes) {
    try (BOMInputStream stream =
        BOMInputStream.builder()
            .setByteArray(bytes)
            .setByteOrderMarks(
                ByteOrderMark.UTF_8,
                ByteOrderMark.UTF_16LE,
                ByteOrderMark.UTF_16BE,
                ByteOrderMark.UTF_32LE,
                ByteOrderMark.UTF_32BE)
            .get()) {
      return stream.hasBOM() ? Charset.forName(stream.getBOMCharsetName()) : null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An editor keeps the declaration of a file that it saves anew, so Unicode's are not trusted. */
  private static @Nullable Charset declaredByXml(byte[] bytes) {
    Matcher declared =
        XML_ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1));
    return declared.lookingAt()
            && !declared.group(1).matches("(?i)utf.*")
            && Charset.isSupported(declared.group(1))
        ? Charset.forName(declared.group(1))
        : null;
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
    Decoded utf8 = attempt(bytes, UTF_8);
    if (utf8.whole()) {
      return utf8.text();
    }
    String raw = new String(bytes, ISO_8859_1);
    if (raw.indexOf(0) >= 0) {
      throw new Refusal(
          "This is not a text file. Save it as CSV, which gzip, bzip2, ZIP or tar may pack.");
    }
    int line = utf8.lastLine();
    Decoded western = attempt(bytes, WESTERN);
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
        && attempt(rawLine.getBytes(ISO_8859_1), UTF_8).whole();
  }

  private static String strictly(byte[] bytes, Charset charset) {
    Decoded decoded = attempt(bytes, charset);
    if (!decoded.whole()) {
      throw Refusal.at(
          decoded.lastLine(),
          "the text is not valid " + charset + ". The file is damaged, or in another encoding.");
    }
    return decoded.text();
  }

  private static Decoded attempt(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer text =
        CharBuffer.allocate((int) (bytes.length * (double) decoder.maxCharsPerByte()));
    boolean whole = decoder.decode(ByteBuffer.wrap(bytes), text, true).isUnderflow();
    return new Decoded(text.flip().toString(), whole);
  }
}
