package org.edgeboost.demo.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;

/** Packs a test's files. An archive's are given as name, text, name, text. */
final class Packing {
  private Packing() {}

  /** The method is "gz" or "bzip2". */
  static byte[] compress(String method, byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream stream =
        new CompressorStreamFactory().createCompressorOutputStream(method, packed)) {
      stream.write(bytes);
    }
    return packed.toByteArray();
  }

  static byte[] zip(String... files) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(packed)) {
      for (int i = 0; i < files.length; i += 2) {
        ZipEntry entry = new ZipEntry(files[i]);
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(files[i + 1].getBytes(UTF_8));
      }
    }
    return packed.toByteArray();
  }

  static byte[] tar(String... files) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(packed)) {
      for (int i = 0; i < files.length; i += 2) {
        byte[] bytes = files[i + 1].getBytes(UTF_8);
        TarArchiveEntry entry = new TarArchiveEntry(files[i]);
        entry.setSize(bytes.length);
        entry.setModTime(0);
        tar.putArchiveEntry(entry);
        tar.write(bytes);
        tar.closeArchiveEntry();
      }
    }
    return packed.toByteArray();
  }
}
