#include "core/io/reader/archive.h"

#include "core/model/input_error.h"

#include <QLocale>
#include <QScopeGuard>

#include <archive.h>
#include <archive_entry.h>
#include <zlib.h>

#include <memory>

namespace byway::io {
namespace {

constexpr qsizetype kMostArchivedFiles = 10'000;
/// Beyond this, data is only counted until the whole is known to be within the limit.
constexpr qint64 kKeptUnchecked = qint64{48} << 20;

InputError damagedArchive(const char* cause) {
    return InputError(tr("the archive cannot be unpacked: %1")
                          .arg(cause ? QString::fromUtf8(cause) : tr("it ends early")));
}

/// libarchive checks no checksum of gzip, and takes a damaged later member for the end.
void checkGzip(const QByteArray& bytes, qint64 limit, const Control& control) {
    constexpr int kGzipOnly = 16;
    z_stream stream{};
    if (inflateInit2(&stream, kGzipOnly + MAX_WBITS) != Z_OK)
        throw std::bad_alloc();
    const auto end = qScopeGuard([&] { inflateEnd(&stream); });
    stream.next_in = reinterpret_cast<const Bytef*>(bytes.constData());
    stream.avail_in = uInt(bytes.size());
    std::vector<Bytef> sink(1 << 18);
    // A tar file's own headers and padding come on top of the limit.
    for (qint64 room = 2 * limit + (1 << 24); room > 0;
         room -= std::ssize(sink) - stream.avail_out) {
        control.throwIfCancelled();
        stream.next_out = sink.data();
        stream.avail_out = uInt(sink.size());
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status != Z_OK && status != Z_STREAM_END)
            throw damagedArchive(stream.msg);
        if (status == Z_OK)
            continue;
        if (std::all_of(stream.next_in, stream.next_in + stream.avail_in, std::logical_not()))
            return;
        inflateReset(&stream);
    }
    throw damagedArchive("it goes on far beyond its last file");
}

/// libarchive takes a later stream of bzip2 for the end, if its first bytes are damaged.
void checkBzip2End(archive* reader, const QByteArray& bytes) {
    if (archive_filter_code(reader, 0) != ARCHIVE_FILTER_BZIP2)
        return;
    const QByteArrayView rest = QByteArrayView(bytes).sliced(
        std::min<qsizetype>(archive_filter_bytes(reader, -1), bytes.size()));
    // A tar file may end before its last stream does.
    if (archive_format(reader) == ARCHIVE_FORMAT_RAW &&
        !std::ranges::all_of(rest, std::logical_not()))
        throw damagedArchive("a later part of it is damaged");
}

/// Returns nothing if the files are within `limit`, but larger than `kept`.
std::optional<QMap<QString, QByteArray>> unpackUpTo(const QByteArray& bytes, qint64 kept,
                                                    qint64 limit, const Control& control) {
    const std::unique_ptr<archive, decltype(&archive_read_free)> reader(archive_read_new(),
                                                                        archive_read_free);
    if (!reader)
        throw std::bad_alloc();
    for (const auto support : {archive_read_support_filter_gzip, archive_read_support_filter_bzip2,
                               archive_read_support_filter_xz, archive_read_support_format_zip,
                               archive_read_support_format_tar, archive_read_support_format_raw,
                               archive_read_support_format_empty})
        support(reader.get());
    const auto damaged = [&] { return damagedArchive(archive_error_string(reader.get())); };
    const auto tooLarge = [&] {
        return InputError(tr("the archive unpacks to more than the limit of %1")
                              .arg(QLocale::c().formattedDataSize(limit, 0)));
    };
    if (archive_read_open_memory(reader.get(), bytes.constData(), std::size_t(bytes.size())) !=
        ARCHIVE_OK)
        throw damaged();

    QMap<QString, QByteArray> files;
    QByteArray block(1 << 18, Qt::Uninitialized);
    qint64 total = 0;
    for (qsizetype count = 0;; ++count) {
        archive_entry* entry = nullptr;
        const int status = archive_read_next_header(reader.get(), &entry);
        if (status == ARCHIVE_EOF) {
            checkBzip2End(reader.get(), bytes);
            return total <= kept ? std::optional(files) : std::nullopt;
        }
        if (status != ARCHIVE_OK && status != ARCHIVE_WARN)
            throw damaged();
        if (count == kMostArchivedFiles)
            throw InputError(tr("the archive holds more than %1 files").arg(kMostArchivedFiles));
        if (archive_entry_size(entry) > limit - total)
            throw tooLarge();
        QByteArray contents;
        while (const la_ssize_t size =
                   archive_read_data(reader.get(), block.data(), std::size_t(block.size()))) {
            control.throwIfCancelled();
            if (size < 0)
                throw damaged();
            total += size;
            if (total > limit)
                throw tooLarge();
            if (total <= kept)
                contents.append(block.constData(), size);
        }
        const char* original = archive_entry_hardlink(entry);
        if (archive_entry_filetype(entry) != AE_IFREG && !original)
            continue;
        const QString name = archive_format(reader.get()) == ARCHIVE_FORMAT_RAW
                                 ? QString()
                                 : QString::fromUtf8(archive_entry_pathname(entry));
        if (files.contains(name))
            throw InputError(tr("the archive holds two files named %1").arg(quoted(name)));
        files.insert(name, original ? files.value(QString::fromUtf8(original)) : contents);
    }
}

} // namespace

bool isArchive(const QByteArray& bytes) {
    return bytes.startsWith("\x1f\x8b") ||
           bytes.startsWith("\xfd"
                            "7zXZ") ||
           bytes.startsWith("PK\x03\x04") || bytes.startsWith("PK\x05\x06") ||
           (bytes.startsWith("BZh") &&
            (bytes.mid(4, 6) == "1AY&SY" || bytes.mid(4, 2) == "\x17r")) ||
           (bytes.mid(257, 5) == "ustar" && bytes.left(100).contains('\0'));
}

QMap<QString, QByteArray> unpack(const QByteArray& bytes, qint64 limit, const Control& control) {
    auto files = unpackUpTo(bytes, kKeptUnchecked, limit, control);
    if (bytes.startsWith("\x1f\x8b"))
        checkGzip(bytes, limit, control);
    return files ? *files : *unpackUpTo(bytes, limit, limit, control);
}

} // namespace byway::io
