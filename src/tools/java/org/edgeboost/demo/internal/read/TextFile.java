package org.edgeboost.demo.internal.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.UnsupportedCharsetException;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.edgeboost.demo.internal.Refusal;
import org.edgeboost.demo.internal.Text;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.ReaderFactory;

/** Turns the bytes of a file into text, in the encoding that is named or that a library finds. */
final class TextFile {
  /** What Excel saves as CSV in Western countries. */
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private static final String ADVICE =
      "Name its encoding, as in -Dcharset=windows-1251 or UTF-16LE, or save it as CSV in UTF-8.";

  /** A word with a letter beyond ASCII, or the part of a long one around that letter. */
  private static final Pattern BEYOND_ASCII =
      Pattern.compile("[a-zA-Z]{0,15}+\\P{ASCII}[a-zA-Z\\P{ASCII}]{0,15}");

  private TextFile() {}

  /** The line that holds a position, from 1. */
  static int lineAt(String text, int position) {
    return (int) (text.substring(0, position) + "?").lines().count();
  }

  static String decode(byte[] bytes, @Nullable Charset given, Consumer<String> notes) {
    // Joined files have marks in the middle, and DOS ends a file with Ctrl-Z.
    String text = read(bytes, given).replace("\uFEFF", "").replace("\u001A", "");
    if (text.indexOf(0) >= 0) {
      throw Refusal.at(
          lineAt(text, text.indexOf(0)),
          "there is a zero byte, so the file is damaged, no text, or in another encoding. "
              + ADVICE);
    }
    // The library gives this sign for each letter that it cannot read, which would merge names.
    if (given == null && text.indexOf('\uFFFD') >= 0) {
      throw Refusal.at(lineAt(text, text.indexOf('\uFFFD')), "a letter cannot be read. " + ADVICE);
    }
    showLetters(text, notes);
    return text;
  }

  private static String read(byte[] bytes, @Nullable Charset given) {
    try {
      return given == null
          ? IOUtils.toString(ReaderFactory.createBufferedReader(bytes, WESTERN))
          : given.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (IOException | UnsupportedCharsetException e) {
      throw new Refusal(
          "It is not %s. %s".formatted(given == null ? "text" : "valid " + given, ADVICE));
    }
  }

  /** Only the user can tell whether the encoding was the right one. */
  private static void showLetters(String text, Consumer<String> notes) {
    Matcher letters = BEYOND_ASCII.matcher(text);
    if (letters.find()) {
      notes.accept(
          "Line %d has %s. If those letters are wrong, name the encoding with -Dcharset."
              .formatted(lineAt(text, letters.start()), Text.quoted(letters.group())));
    }
  }
}
