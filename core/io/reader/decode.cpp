#include "core/io/reader/decode.h"

#include "core/io/reader/limits.h"
#include "core/model/input_error.h"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>
#include <QStringDecoder>

#include <array>

namespace byway::io {
namespace {

int lineAt(QStringView text, qsizetype position) {
    return 1 + static_cast<int>(text.left(position).count(u'\n'));
}

/// UTF-16 without a mark shows as a zero in every other byte.
std::optional<QStringConverter::Encoding> unmarkedUtf16(const QByteArray& bytes) {
    std::array<qsizetype, 2> zeros{};
    const qsizetype sample = std::min<qsizetype>(bytes.size(), 400);
    for (qsizetype i = 0; i < sample; ++i)
        zeros.at(i % 2) += bytes[i] == 0 ? 1 : 0;
    if (zeros[1] > sample / 4 && zeros[0] <= sample / 20)
        return QStringConverter::Utf16LE;
    if (zeros[0] > sample / 4 && zeros[1] <= sample / 20)
        return QStringConverter::Utf16BE;
    return std::nullopt;
}

QByteArray declaredEncoding(const QByteArray& bytes) {
    static const QRegularExpression declaration(
        R"(^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.-]+)["'])");
    return declaration.match(QString::fromLatin1(bytes.left(200))).captured(1).toLatin1();
}

/// Refuses UTF-8 with a stray byte, since in any one encoding a name would turn into two.
void refuseMixedEncodings(const QByteArray& bytes) {
    const QString text = QString::fromUtf8(bytes);
    const qsizetype stray = text.count(u'\ufffd');
    if (std::ranges::count_if(text, [](QChar c) { return c.unicode() > 0x7f; }) >= 2 * stray)
        throw InputError(
            tr("this line is not UTF-8, though others are; save the file again as UTF-8"),
            lineAt(text, text.indexOf(u'\ufffd')));
}

DecodedText decodeCharacters(const QByteArray& bytes) {
    auto marked = QStringConverter::encodingForData(bytes);
    if (!marked)
        marked = unmarkedUtf16(bytes);
    if (marked) {
        QStringDecoder decoder(*marked, QStringConverter::Flag::Stateless);
        const QString text = decoder(bytes);
        if (decoder.hasError())
            throw InputError(tr("the text is not valid %1").arg(decoder.name()),
                             lineAt(text, text.indexOf(u'\ufffd')));
        return {text, {}};
    }

    // Text in another encoding is almost never valid UTF-8, whatever an editor left declared.
    QStringDecoder utf8(QStringConverter::Utf8, QStringConverter::Flag::Stateless);
    if (const QString text = utf8(bytes); !utf8.hasError())
        return {text, {}};
    const QByteArray declared = declaredEncoding(bytes).toUpper();
    if (!declared.isEmpty() && !declared.startsWith("UTF")) {
        QStringDecoder decoder(declared.constData());
        if (!decoder.isValid())
            throw InputError(tr("the encoding %1 is not known; save the file as UTF-8")
                                 .arg(QString::fromLatin1(declared)),
                             1);
        return {decoder(bytes), {}};
    }
    refuseMixedEncodings(bytes);
    QStringDecoder windows("windows-1252");
    return {windows.isValid() ? QString(windows(bytes)) : QString::fromLatin1(bytes),
            tr("The text is not UTF-8, and was read as Windows-1252. If names look wrong, save "
               "the file as UTF-8.")};
}

} // namespace

DecodedText decode(const QByteArray& bytes) {

    DecodedText result = decodeCharacters(bytes);
    QString& text = result.text;
    if (text.contains(u'\r'))
        text.replace(QLatin1String("\r\n"), QLatin1String("\n")).replace(u'\r', u'\n');
    while (text.startsWith(u'\ufeff'))
        text.remove(0, 1);
    // DOS marks the end of a file with this.
    if (text.endsWith(u'\x1a'))
        text.chop(1);
    if (const qsizetype zero = text.indexOf(QChar(0)); zero >= 0)
        throw InputError(tr("this is not a text file"), lineAt(text, zero));
    return result;
}

DecodedText readTextFile(const QString& path) {
    return withFileName(path, [&] { return decode(readFileBytes(path)); });
}

QByteArray readFileBytes(const QString& path) {
    return withFileName(path, [&] {
        if (QFileInfo(path).isDir())
            throw InputError(tr("this is a folder, not a file"));
        QFile file(path);
        if (!file.open(QIODevice::ReadOnly))
            throw InputError(tr("cannot be opened: %1").arg(file.errorString()));
        // A pipe has no size, so the limit is also kept while reading.
        QByteArray bytes;
        bytes.reserve(file.size() <= kLargestFile ? file.size() : 0);
        while (std::max(file.size(), qint64{bytes.size()}) <= kLargestFile) {
            const QByteArray chunk = file.read(1 << 22);
            if (file.error() != QFileDevice::NoError)
                throw InputError(tr("cannot be read: %1").arg(file.errorString()));
            if (chunk.isEmpty())
                return bytes;
            bytes += chunk;
        }
        throw InputError(tr("the file is larger than the limit of 1 GiB"));
    });
}

} // namespace byway::io
