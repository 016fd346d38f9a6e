#include "core/io/formats/entities.h"

#include <QHash>
#include <QRegularExpression>

namespace byway::io {

QString decodeEntities(QStringView text) {
    static const QRegularExpression entity(R"(&(?:#(\d{1,7})|#[xX]([[:xdigit:]]{1,6})|(\w+));)");
    // These name the characters from U+00A0 on, in order.
    static const QStringList latin =
        QString(
            "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr "
            "deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 "
            "frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc "
            "Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash "
            "Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring "
            "aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve "
            "oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml")
            .split(u' ');
    static const QHash<QString, char32_t> basic{
        {"amp", U'&'}, {"quot", U'"'}, {"lt", U'<'}, {"gt", U'>'}, {"apos", U'\''}};
    QString source = text.toString();
    if (!text.contains(u'&'))
        return source;
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : entity.globalMatch(source)) {
        const qsizetype inLatin = latin.indexOf(match.captured(3));
        const char32_t code = inLatin >= 0
                                  ? char32_t(0xa0 + inLatin)
                                  : basic.value(match.captured(3)) + match.captured(1).toUInt() +
                                        match.captured(2).toUInt(nullptr, 16);
        result += text.mid(done, match.capturedStart() - done);
        result += code > 0 ? QString::fromUcs4(&code, 1) : match.captured();
        done = match.capturedEnd();
    }
    return result + source.mid(done);
}

} // namespace byway::io
