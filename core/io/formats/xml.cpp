#include "core/io/formats/xml.h"

#include "core/io/reader/limits.h"

namespace byway::io {

XmlReader::XmlReader(const ImportContext& context, const QString& text, QStringView root)
    : context_(context) {
    // XML allows nothing before its declaration, but blank lines get there.

    const qsizetype start =
        std::ranges::find_if_not(text, [](QChar c) { return c.isSpace(); }) - text.begin();
    skippedLines_ = static_cast<int>(QStringView(text).left(start).count(u'\n'));
    xml_.addData(text.mid(start));
    // Many writers use a prefix such as viz: without declaring it.
    xml_.setNamespaceProcessing(false);
    while (next() != QXmlStreamReader::StartElement)
        if (xml_.isDTD() && !xml_.entityDeclarations().isEmpty())
            throw InputError(tr("the file declares XML entities, which are not read"), line());
    const QStringView name = xml_.qualifiedName();
    if (name.mid(name.indexOf(u':') + 1) != root)
        throw InputError(tr("the root element is %1, not %2").arg(quoted(name), quoted(root)),
                         line());
}

QXmlStreamReader::TokenType XmlReader::next() {
    context_.throwIfCancelled();
    const auto token = xml_.readNext();
    if (xml_.error() == QXmlStreamReader::PrematureEndOfDocumentError)
        throw InputError(tr("the file ends in the middle of its XML"), line());
    if (xml_.hasError())
        throw InputError(tr("the XML is not well formed: %1").arg(xml_.errorString()), line());
    if (token == QXmlStreamReader::EntityReference)
        throw InputError(tr("the entity %1 is not defined").arg(quoted(xml_.name())), line());
    if (token == QXmlStreamReader::StartElement && ++depth_ > kDeepestNesting)
        throw InputError(tr("elements nest more than %1 deep").arg(kDeepestNesting), line());
    if (token == QXmlStreamReader::EndElement)
        --depth_;
    return token;
}

void XmlReader::walk(const std::function<void(const QString&)>& visit, QString* text) {
    const int own = depth_;
    while (depth_ >= own) {
        const auto token = next();
        if (token == QXmlStreamReader::StartElement && depth_ == own + 1 && visit) {
            const QStringView name = xml_.qualifiedName();
            visit(name.mid(name.indexOf(u':') + 1).toString());
        } else if (token == QXmlStreamReader::Characters && depth_ == own && text) {
            *text += xml_.text();
        }
    }
}

void XmlReader::forEachChild(const std::function<void(const QString&)>& visit) {
    walk(visit, nullptr);
}

QString XmlReader::readText(const std::function<void(const QString&)>& visit) {
    QString text;
    walk(visit, &text);
    return text;
}

void XmlReader::finish() {
    while (!xml_.atEnd())
        xml_.readNext();
    if (xml_.hasError() && xml_.error() != QXmlStreamReader::PrematureEndOfDocumentError)
        throw InputError(tr("the XML is not well formed: %1").arg(xml_.errorString()), line());
}

QString XmlReader::attribute(const char* name) const {
    for (const QXmlStreamAttribute& attribute : xml_.attributes())
        if (attribute.qualifiedName() == QLatin1String(name))
            return attribute.value().toString();
    return {};
}

Attributes XmlReader::attributes() const {
    Attributes all;
    for (const QXmlStreamAttribute& attribute : xml_.attributes()) {
        if (all.size() == kMostAttributes)
            throw InputError(tr("too many attributes"), line());
        all.set(attribute.qualifiedName().toString(), attribute.value().toString());
    }
    return all;
}

QString XmlReader::requiredAttribute(const char* name) const {
    QString value = attribute(name);
    if (value.isEmpty())
        throw InputError(tr("<%1> has no %2").arg(xml_.qualifiedName(), QLatin1String(name)),
                         line());
    return value;
}

} // namespace byway::io
