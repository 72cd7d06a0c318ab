package petit.course.grade.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ChecksumInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import petit.course.grade.intake.FileEntry.EntryType;

/** Lists the entries of zip and tar files. */
final class Archives {
  /** Includes formats that we cannot read, so that those students still get a row in the marks. */
  private static final Pattern EXTENSION =
      Pattern.compile("(?i)\\.(?:zip|tar|tgz|rar|7z|(?:tar[^.]{0,5}\\.)?(?:gz|bz2|xz|zst))$");

  /**
   * The encoding of file names in zip files from Windows in western Europe. Its accented letters
   * include those of code page 437.
   */
  private static final Charset DOS = Charset.forName("IBM850");

  private Archives() {}

  static boolean isArchive(String name) {
    return EXTENSION.matcher(name).find();
  }

  /** Whether a file is an archive, by its name or by its first bytes. Office files are zips too. */
  static boolean isArchiveFile(Path file) throws IOException {
    String name = FolderEntries.name(file);
    if (!Files.isRegularFile(file)
        || name.matches("(?is).*\\.(?:docx|pptx|xlsx|od.|pages|key|jar|synctex\\.gz)")) {
      return false;
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(512);
      return isArchive(name)
          || ZipArchiveInputStream.matches(start, start.length)
          || GzipCompressorInputStream.matches(start, start.length)
          || TarArchiveInputStream.matches(start, start.length);
    }
  }

  static String withoutExtension(String name) {
    return EXTENSION.matcher(name).replaceFirst("");
  }

  /** Decodes a name as UTF-8 if that is valid, because few tools record the encoding. */
  static String decode(byte[] name, Charset otherwise) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(name)).toString();
    } catch (CharacterCodingException e) {
      return new String(name, otherwise);
    }
  }

  /** Detects the format from the file's first bytes, because students rename archives. */
  static void read(Path file, FileEntry.Sink sink) throws IOException {
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      in.mark(512);
      byte[] start = in.readNBytes(512);
      in.reset();
      if (ZipArchiveInputStream.matches(start, start.length)) {
        try (ZipFile zip = openZip(file)) {
          for (FileEntry entry : entries(zip)) {
            sink.accept(entry);
          }
        }
      } else if (GzipCompressorInputStream.matches(start, start.length)) {
        readTar(new GZIPInputStream(in), sink);
      } else if (TarArchiveInputStream.matches(start, start.length)) {
        readTar(in, sink);
      } else {
        throw new IOException("it is not a zip, tar or tar.gz file");
      }
    } catch (RuntimeException e) {
      throw new IOException("it is damaged", e);
    }
  }

  static ZipFile openZip(Path file) throws IOException {
    try {
      return ZipFile.builder().setPath(file).setCharset(DOS).get();
    } catch (IOException | RuntimeException e) {
      throw new IOException("it is not a whole zip file", e);
    }
  }

  static List<FileEntry> entries(ZipFile zip) {
    return Collections.list(zip.getEntries()).stream().map(it -> entry(zip, it)).toList();
  }

  private static FileEntry entry(ZipFile zip, ZipArchiveEntry entry) {
    boolean guessed = entry.getNameSource() == ZipArchiveEntry.NameSource.NAME;
    String name = guessed ? decode(entry.getRawName(), DOS) : entry.getName();
    EntryType kind =
        name.endsWith("/") || name.endsWith("\\")
            ? EntryType.FOLDER
            : entry.isUnixSymlink() ? EntryType.LINK : EntryType.FILE;
    return new FileEntry(name, kind, () -> checked(zip, entry));
  }

  private static InputStream checked(ZipFile zip, ZipArchiveEntry entry) throws IOException {
    // The library also claims XZ and Zstandard, but needs other libraries for them.
    if (!zip.canReadEntryData(entry) || entry.getMethod() > ZipMethod.BZIP2.getCode()) {
      throw new IOException(
          "it is encrypted, or packed by a method such as XZ or Zstandard; pack it as a plain zip");
    }
    return ChecksumInputStream.builder()
        .setInputStream(zip.getInputStream(entry))
        .setChecksum(new CRC32())
        .setExpectedChecksumValue(entry.getCrc())
        .setCountThreshold(entry.getSize())
        .get();
  }

  static InputStream limit(InputStream in, long bytes) throws IOException {
    return BoundedInputStream.builder().setInputStream(in).setMaxCount(bytes).get();
  }

  private static void readTar(InputStream in, FileEntry.Sink sink) throws IOException {
    // This limit stops endless headers. WorkingCopy limits the size of the files.
    InputStream bounded = limit(in, 2 * WorkingCopy.MAX_BYTES);
    TarArchiveInputStream tar = new TarArchiveInputStream(bounded, UTF_8.name());
    for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
      if (!entry.isCheckSumOK()) {
        throw new IOException("it is damaged");
      }
      sink.accept(entry(tar, entry));
    }
    bounded.transferTo(OutputStream.nullOutputStream()); // gzip's checksum is at the very end.
  }

  private static FileEntry entry(TarArchiveInputStream tar, TarArchiveEntry entry) {
    String name = entry.getName();
    if (entry.isSymbolicLink() || entry.isLink()) {
      // A hard link's path starts at the top of the archive.
      boolean fromTop = entry.isLink() && !FileEntry.isAbsolute(entry.getLinkName());
      String up = "../".repeat(fromTop ? Math.max(0, FileEntry.segments(name).size() - 1) : 0);
      byte[] target = (up + entry.getLinkName()).getBytes(UTF_8);
      return new FileEntry(name, EntryType.LINK, () -> new ByteArrayInputStream(target));
    }
    EntryType kind = entry.isDirectory() ? EntryType.FOLDER : EntryType.FILE;
    return new FileEntry(name, kind, () -> CloseShieldInputStream.wrap(tar));
  }
}
