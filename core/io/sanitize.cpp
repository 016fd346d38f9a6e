#include "core/io/sanitize.h"

#include "core/model/input_error.h"

namespace byway::io {
namespace {

bool isUnstorable(QChar c) {
    return (c < u' ' && c != u'\t' && c != u'\n') || c >= u'\ufffe';
}

bool needsSanitizing(const QString& text) {
    return std::ranges::any_of(text, isUnstorable) || !text.isValidUtf16();
}

class Sanitizer {
public:
    bool sawControl = false;

    /// Returns whether it changed.
    bool sanitize(QString& text) {
        constexpr char16_t kFirstSign = u'␀';
        if (!needsSanitizing(text))
            return false;
        text.replace("\r\n", "\n").replace(u'\r', u'\n');
        sawControl |= needsSanitizing(text);
        const QList<uint> codes = text.toUcs4(); // This replaces half a surrogate pair.
        text = QString::fromStdU32String({codes.begin(), codes.end()});
        for (QChar& c : text)
            if (isUnstorable(c))
                c = c < u' ' ? QChar(kFirstSign + c.unicode()) : QChar::ReplacementCharacter;
        return true;
    }

    void sanitize(Attributes& attributes) {
        if (std::ranges::none_of(attributes, [](const auto& item) {
                return needsSanitizing(item.name) || needsSanitizing(item.value);
            }))
            return;
        for (auto [name, value] : std::exchange(attributes, {})) {
            sanitize(name);
            sanitize(value);
            attributes.set(name, value);
        }
    }
};

} // namespace

bool sanitizeText(GraphData& data) {
    Sanitizer sanitizer;
    bool anIdChanged = false;
    sanitizer.sanitize(data.attributes);
    for (VertexRecord& vertex : data.vertices) {
        anIdChanged |= sanitizer.sanitize(vertex.id);
        sanitizer.sanitize(vertex.label);
        sanitizer.sanitize(vertex.attributes);
    }
    for (EdgeRecord& edge : data.edges) {
        sanitizer.sanitize(edge.id);
        sanitizer.sanitize(edge.attributes);
    }
    if (anIdChanged) {
        QSet<QString> ids;
        for (const VertexRecord& vertex : std::as_const(data.vertices)) {
            if (ids.contains(vertex.id))
                throw InputError(
                    tr("two ids differ only in control characters: %1").arg(quoted(vertex.id)));
            ids.insert(vertex.id);
        }
    }
    return sanitizer.sawControl;
}

} // namespace byway::io
