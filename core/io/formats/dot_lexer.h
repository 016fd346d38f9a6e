#pragma once

#include "core/io/reader/scanner.h"

namespace byway::io {

struct DotToken {
    enum class Kind { End, Symbol, Word, Quoted, Html };

    Kind kind = Kind::End;
    /// A quoted string still has its backslashes.
    QString raw;
    int line = 0;
    /// Byway doubles each backslash that it writes, since DOT cannot otherwise end a string in one.
    bool isFromDocument = false;

    bool isId() const { return kind != Kind::End && kind != Kind::Symbol; }
    bool isSymbol(QStringView symbol) const { return kind == Kind::Symbol && raw == symbol; }
    bool isKeyword(QStringView word) const {
        return kind == Kind::Word && word.compare(raw, Qt::CaseInsensitive) == 0;
    }

    QString text() const;
    /// Returns the text as Graphviz would draw it on `owner`: with `\n` and `\N` and entities
    /// replaced, and no HTML tags.
    QString label(const QString& owner) const;
};

class DotLexer {
public:
    DotLexer(QStringView text, bool isDocument)
        : isDocument_(isDocument), scanner_(text), next_(scan()) {}

    const DotToken& peek() const { return next_; }
    DotToken take() { return std::exchange(next_, scan()); }
    bool skip(QStringView symbol) {
        return next_.isSymbol(symbol) && take().kind != DotToken::Kind::End;
    }
    void nested(auto parse) { scanner_.nested(parse); }

private:
    DotToken scan();
    void skipComments();
    QString scanQuoted();
    QString scanHtml();

    bool isDocument_;
    Scanner scanner_;
    DotToken next_;
};

} // namespace byway::io
