#pragma once

#include "core/io/reader/import_context.h"

#include <QXmlStreamReader>

namespace byway::io {

/// Walks an XML file element by element. Every fault becomes an InputError with its line.
class XmlReader {
public:
    /// Moves to the root element, which must be `root`. A DTD that declares entities is refused.
    XmlReader(ImportContext& context, QStringView root)
        : XmlReader(context, context.text(), root) {}
    XmlReader(const ImportContext& context, const QString& text, QStringView root);

    /// Calls `visit` with the name of each child element, and skips whatever it leaves unread.
    void forEachChild(const std::function<void(const QString&)>& visit);
    /// Does the same, and returns the current element's own text.
    QString readText(const std::function<void(const QString&)>& visit = {});
    /// Checks what follows the root element.
    void finish();

    QString attribute(const char* name) const;
    Attributes attributes() const;
    QString requiredAttribute(const char* name) const;
    int line() const { return static_cast<int>(xml_.lineNumber()) + skippedLines_; }

private:
    QXmlStreamReader::TokenType next();
    void walk(const std::function<void(const QString&)>& visit, QString* text);

    const ImportContext& context_;
    QXmlStreamReader xml_;
    int skippedLines_ = 0;
    int depth_ = 0;
};

} // namespace byway::io
