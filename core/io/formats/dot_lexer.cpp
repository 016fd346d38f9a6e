#include "core/io/formats/dot_lexer.h"

#include "core/io/formats/entities.h"

#include <QRegularExpression>

namespace byway::io {
namespace {

bool isWordCharacter(QChar c) {
    return c.isLetterOrNumber() || c == u'_' || c == u'.' || (c.unicode() >= 0x80 && !c.isSpace());
}

/// Undoes `\"` and a continued line. `other` gives the meaning of any other escape.
QString unescaped(const QString& raw, auto other) {
    if (!raw.contains(u'\\'))
        return raw;
    QString text;
    for (qsizetype i = 0; i < raw.size(); ++i) {
        if (raw[i] != u'\\' || i + 1 == raw.size())
            text += raw[i];
        else if (const QChar c = raw[++i]; c == u'"')
            text += c;
        else if (c != u'\n')
            text += other(c);
    }
    return text;
}

} // namespace

QString DotToken::text() const {
    return kind == Kind::Quoted ? unescaped(raw,
                                            [this](QChar c) {
                                                return isFromDocument && c == u'\\'
                                                           ? QString(c)
                                                           : u'\\' + QString(c);
                                            })
                                : raw;
}

QString DotToken::label(const QString& owner) const {
    static const QRegularExpression tag("<[^<>]*+>");
    if (kind == Kind::Html)
        return decodeEntities(QString(raw).replace(tag, " ").simplified());
    const QString drawn = unescaped(raw, [&](QChar c) {
        return c == u'N' ? owner : QStringView(u"nlr").contains(c) ? QString(u' ') : QString(c);
    });
    return isFromDocument ? drawn : decodeEntities(drawn);
}

void DotLexer::skipComments() {
    while (true) {
        scanner_.skipBlanks();
        if (scanner_.skip(u"/*"))
            scanner_.takeUntil(u"*/");
        else if (scanner_.skip(u"//") || scanner_.skip(u"#"))
            scanner_.skipLine();
        else
            return;
    }
}

QString DotLexer::scanQuoted() {
    const int opened = scanner_.line();
    QString raw;
    while (true) {
        raw += scanner_.takeWhile([](QChar c) { return c != u'"' && c != u'\\'; });
        if (scanner_.atEnd())
            throw InputError(tr("this quotation is never closed"), opened);
        if (!scanner_.skip(u"\"")) {
            raw += scanner_.take(2);
            continue;
        }
        skipComments();
        if (!scanner_.skip(u"+"))
            return raw;
        skipComments();
        if (!scanner_.skip(u"\""))
            throw InputError(tr("+ must be followed by a quoted string"), scanner_.line());
    }
}

QString DotLexer::scanHtml() {
    const int opened = scanner_.line();
    qsizetype length = 0;
    for (qsizetype depth = 1; depth > 0; ++length) {
        const QChar c = scanner_.peek(length);
        if (c.isNull())
            throw InputError(tr("this < is never closed"), opened);
        depth += c == u'<' ? 1 : c == u'>' ? -1 : 0;
    }
    return scanner_.take(length).chopped(1).toString();
}

DotToken DotLexer::scan() {
    using enum DotToken::Kind;
    skipComments();
    const int line = scanner_.line();
    if (scanner_.atEnd())
        return {End, {}, line};
    if (scanner_.skip(u"\""))
        return {Quoted, scanQuoted(), line, isDocument_};
    if (scanner_.skip(u"<"))
        return {Html, scanHtml(), line};
    const bool isDash = scanner_.peek() == u'-';
    if (isDash && (scanner_.peek(1) == u'>' || scanner_.peek(1) == u'-'))
        return {Symbol, scanner_.take(2).toString(), line};
    if (!isWordCharacter(scanner_.peek(isDash ? 1 : 0)))
        return {Symbol, scanner_.take(1).toString(), line};
    QString word = scanner_.take(1).toString();
    word += scanner_.takeWhile(isWordCharacter);
    return {Word, word, line};
}

} // namespace byway::io
