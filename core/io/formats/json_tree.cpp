#include "core/io/formats/json_tree.h"

#include "core/io/reader/limits.h"
#include "core/io/writer/json_writer.h"

#include <nlohmann/json.hpp>

namespace byway::io {
namespace {

/// The parser does not say where it is, so its input counts the lines as they go by.
struct LineCountingIterator {
    // NOLINTBEGIN(readability-identifier-naming): the names that std::iterator_traits looks for
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = std::ptrdiff_t;
    using pointer = const char*;
    using reference = const char&;
    // NOLINTEND(readability-identifier-naming)

    const char* at;
    int* line;

    const char& operator*() const { return *at; }
    LineCountingIterator& operator++() {
        *line += *at++ == '\n' ? 1 : 0;
        return *this;
    }
    bool operator==(const LineCountingIterator& other) const { return at == other.at; }
};

class TreeBuilder final : public nlohmann::json_sax<nlohmann::json> {
public:
    explicit TreeBuilder(const ImportContext& context) : context_(context) {}

    int line = 1;
    /// These containers are being filled; the first holds the whole document.
    std::vector<JsonNode> open{1};

    bool null() override { return add(JsonNode::Kind::Null, {}); }
    bool boolean(bool value) override {
        return add(JsonNode::Kind::Literal, value ? "true" : "false");
    }
    bool number_integer(number_integer_t value) override {
        return add(JsonNode::Kind::Literal, QString::number(value));
    }
    bool number_unsigned(number_unsigned_t value) override {
        return add(JsonNode::Kind::Literal, QString::number(value));
    }
    bool number_float(number_float_t /*value*/, const string_t& written) override {
        // The parser puts the locale's decimal mark into this text.
        return add(JsonNode::Kind::Literal, QString::fromStdString(written).replace(u',', u'.'));
    }
    bool string(string_t& value) override {
        return add(JsonNode::Kind::String, QString::fromStdString(value));
    }
    bool binary(binary_t& /*value*/) override { return false; }
    bool key(string_t& value) override {
        // Keys repeat for every edge; they share one copy.
        key_ = *keys_.insert(QString::fromStdString(value));
        return true;
    }
    bool start_object(std::size_t /*size*/) override { return start(JsonNode::Kind::Object); }
    bool start_array(std::size_t /*size*/) override { return start(JsonNode::Kind::Array); }
    bool end_object() override { return end(); }
    bool end_array() override { return end(); }

    bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                     const nlohmann::json::exception& error) override {
        const QString cause =
            QString::fromUtf8(error.what()).section(" - ", -1).section("; last read", 0, 0);
        throw InputError(tr("the JSON is not well formed: %1").arg(cause.left(200)), line);
    }

private:
    bool add(JsonNode::Kind kind, const QString& text) {
        open.back().children.push_back({kind, line, std::exchange(key_, {}), text, {}});
        return true;
    }
    bool start(JsonNode::Kind kind) {
        context_.throwIfCancelled();
        if (std::ssize(open) > kDeepestNesting)
            throw InputError(tr("brackets nest more than %1 deep").arg(kDeepestNesting), line);
        open.push_back({kind, line, std::exchange(key_, {}), {}, {}});
        return true;
    }
    bool end() {
        open[open.size() - 2].children.push_back(std::move(open.back()));
        open.pop_back();
        return true;
    }

    const ImportContext& context_;
    QString key_;
    QSet<QString> keys_;
};

QByteArray withSpecialNumbersQuoted(const QByteArray& json) {
    if (!json.contains("NaN") && !json.contains("Infinity"))
        return json;
    QByteArray result;
    bool isInString = false;
    for (qsizetype at = 0; at < json.size();) {
        const QByteArrayView rest = QByteArrayView(json).sliced(at);
        const qsizetype special = isInString                     ? 0
                                  : rest.startsWith("NaN")       ? 3
                                  : rest.startsWith("Infinity")  ? 8
                                  : rest.startsWith("-Infinity") ? 9
                                                                 : 0;
        const qsizetype length =
            special > 0 ? special : std::min<qsizetype>(rest.front() == '\\' ? 2 : 1, rest.size());
        isInString = isInString != (rest.front() == '"');
        result.append(special > 0 ? "\"" : "")
            .append(rest.first(length))
            .append(special > 0 ? "\"" : "");
        at += length;
    }
    return result;
}

QString compactJson(const JsonNode& node) {
    const bool isObject = node.kind == JsonNode::Kind::Object;
    if (!isObject && node.kind != JsonNode::Kind::Array)
        return node.kind == JsonNode::Kind::String ? Json::string(node.text).text
               : node.text.isEmpty()               ? "null"
                                                   : node.text;
    QStringList items;
    for (const JsonNode& child : node.children)
        items << (isObject ? Json::string(child.name).text + u':' : QString()) + compactJson(child);
    return isObject ? u'{' + items.join(u',') + u'}' : u'[' + items.join(u',') + u']';
}

} // namespace

const JsonNode* JsonNode::member(std::initializer_list<QStringView> names) const {
    for (const QStringView wanted : names)
        for (const auto letterCase : {Qt::CaseSensitive, Qt::CaseInsensitive})
            for (const JsonNode& child : children)
                if (wanted.size() == child.name.size() &&
                    wanted.compare(child.name, letterCase) == 0)
                    return &child;
    return nullptr;
}

QString JsonNode::asText() const {
    return kind == Kind::Array || kind == Kind::Object ? compactJson(*this) : text;
}

JsonNode parseJson(const ImportContext& context, const QString& text) {
    const QByteArray bytes = withSpecialNumbersQuoted(text.toUtf8());
    TreeBuilder builder(context);
    nlohmann::json::sax_parse(LineCountingIterator{bytes.begin(), &builder.line},
                              LineCountingIterator{bytes.end(), &builder.line}, &builder);
    return std::move(builder.open.front().children.front());
}

} // namespace byway::io
