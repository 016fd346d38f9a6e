#include "core/io/model/storable.h"

#include "core/io/text/input_error.h"

namespace byway::io {
namespace {

bool isUnstorable(QChar c) {
    return (c < u' ' && c != u'\t' && c != u'\n') || c >= u'\ufffe';
}

bool needsMending(const QString& text) {
    return std::ranges::any_of(text, isUnstorable) || !text.isValidUtf16();
}

class Mender {
public:
    bool sawControl = false;

    /// Returns whether it changed.
    bool mend(QString& text) {
        constexpr char16_t kFirstSign = u'␀';
        if (!needsMending(text))
            return false;
        text.replace("\r\n", "\n").replace(u'\r', u'\n');
        sawControl |= needsMending(text);
        const QList<uint> codes = text.toUcs4(); // This replaces half a surrogate pair.
        text = QString::fromStdU32String({codes.begin(), codes.end()});
        for (QChar& c : text)
            if (isUnstorable(c))
                c = c < u' ' ? QChar(kFirstSign + c.unicode()) : QChar::ReplacementCharacter;
        return true;
    }

    void mend(Attributes& attributes) {
        if (std::ranges::none_of(attributes, [](const auto& item) {
                return needsMending(item.name) || needsMending(item.value);
            }))
            return;
        for (auto [name, value] : std::exchange(attributes, {})) {
            mend(name);
            mend(value);
            attributes.set(name, value);
        }
    }
};

} // namespace

bool makeStorable(GraphData& data) {
    Mender mender;
    bool anIdChanged = false;
    mender.mend(data.attributes);
    for (VertexRecord& vertex : data.vertices) {
        anIdChanged |= mender.mend(vertex.id);
        mender.mend(vertex.label);
        mender.mend(vertex.attributes);
    }
    for (EdgeRecord& edge : data.edges) {
        mender.mend(edge.id);
        mender.mend(edge.attributes);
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
    return mender.sawControl;
}

} // namespace byway::io
