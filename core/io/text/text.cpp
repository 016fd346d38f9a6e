#include "core/io/text/text.h"

#include "core/io/text/input_error.h"
#include "core/io/text/limits.h"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>
#include <QStringDecoder>

#include <cmath>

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

/// Mostly UTF-8, with a stray byte: in any one encoding, a name would turn into two.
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
    if (bytes.startsWith("\x1f\x8b") || bytes.startsWith("PK\x03\x04"))
        throw InputError(tr("this is a compressed file or a workbook; unpack it, or save as CSV"));
    DecodedText result = decodeCharacters(bytes);
    QString& text = result.text;
    text.replace(QLatin1String("\r\n"), QLatin1String("\n")).replace(u'\r', u'\n');
    while (text.startsWith(u'\ufeff'))
        text.remove(0, 1);
    if (text.endsWith(u'\x1a')) // The end-of-file mark of DOS.
        text.chop(1);
    if (const qsizetype zero = text.indexOf(QChar(0)); zero >= 0)
        throw InputError(tr("this is not a text file"), lineAt(text, zero));
    return result;
}

DecodedText readTextFile(const QString& path) {
    return blaming(path, [&] {
        if (QFileInfo(path).isDir())
            throw InputError(tr("this is a folder, not a file"));
        QFile file(path);
        if (!file.open(QIODevice::ReadOnly))
            throw InputError(tr("cannot be opened: %1").arg(file.errorString()));
        // A pipe has no size, so the limit is also kept while reading.
        QByteArray bytes;
        while (std::max(file.size(), qint64{bytes.size()}) <= kLargestFile) {
            const QByteArray chunk = file.read(1 << 22);
            if (file.error() != QFileDevice::NoError)
                throw InputError(tr("cannot be read: %1").arg(file.errorString()));
            if (chunk.isEmpty())
                return decode(bytes);
            bytes += chunk;
        }
        throw InputError(tr("the file is larger than the limit of 1 GiB"));
    });
}

QList<Line> linesOf(QStringView text) {
    QList<Line> lines;
    int number = 0;
    for (const QStringView line : text.tokenize(u'\n')) {
        ++number;
        if (const QStringView trimmed = line.trimmed(); !trimmed.isEmpty())
            lines.append({number, trimmed});
    }
    return lines;
}

QList<QStringView> wordsOf(QStringView line) {
    QList<QStringView> words;
    words.reserve(4);
    const auto isBlank = [](QChar c) { return c.isSpace(); };
    for (const auto* at = line.begin(); at != line.end();) {
        const auto* first = std::find_if_not(at, line.end(), isBlank);
        at = std::find_if(first, line.end(), isBlank);
        if (first != at)
            words.append(QStringView(first, at));
    }
    return words;
}

std::optional<Decimal> toDecimal(QStringView text) {
    std::string ascii;
    for (const QChar c : text.trimmed())
        ascii += c == u'−' ? '-' : c.toLatin1();
    return Decimal::parse(ascii);
}

std::optional<double> toReal(QStringView text) {
    bool ok = false;
    const double value = text.toDouble(&ok);
    return ok && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::optional<qint64> toCount(QStringView text) {
    const auto number = toDecimal(text);
    if (!number || number->digits < 0 || number->exponent < 0)
        return std::nullopt;
    return WeightScale().toUnits(*number).value_or(kLongestPath);
}

std::optional<bool> toBoolean(QStringView text) {
    if (isOneOf(text.trimmed(), {u"true", u"yes", u"1"}))
        return true;
    if (isOneOf(text.trimmed(), {u"false", u"no", u"0"}))
        return false;
    return std::nullopt;
}

std::optional<QPointF> toPoint(QStringView x, QStringView y, YAxis axis) {
    const auto across = toReal(x);
    const auto down = toReal(y);
    return across && down ? std::optional(QPointF(*across, axis == YAxis::Up ? -*down : *down))
                          : std::nullopt;
}

bool isOneOf(QStringView text, std::initializer_list<QStringView> words) {
    return std::ranges::any_of(
        words, [&](QStringView word) { return text.compare(word, Qt::CaseInsensitive) == 0; });
}

} // namespace byway::io
