#pragma once

#include <QObject>

namespace byway::ui {

/// Holds a message that is shown without interrupting the user.
struct Notice {
    enum class Kind { Information, Warning, Error };
    struct Choice {
        QString text;
        std::function<void()> take;
    };

    Kind kind = Kind::Information;
    QString headline;
    QStringList details;
    QList<Choice> choices;
    /// These lines of the file show what a question is about.
    QStringList preview;
    /// If there is this text, the notice shows only that, on one line, until it is opened.
    QString foldedText;
};

/// Holds the latest notice; the window shows it over the canvas.
class Notices : public QObject {
    Q_OBJECT

public:
    const std::optional<Notice>& current() const { return current_; }

    void post(std::optional<Notice> notice) {
        current_ = std::move(notice);
        emit changed();
    }
    /// With no warnings, this clears the notice.
    void warn(const QStringList& warnings) {
        post(warnings.isEmpty()
                 ? std::nullopt
                 : std::optional(Notice{Notice::Kind::Warning, warnings.join(u' '), {}, {}}));
    }
    void error(const QString& headline, const QString& detail) {
        post(Notice{Notice::Kind::Error, headline, {detail}, {}});
    }

signals:
    void changed();

private:
    std::optional<Notice> current_;
};

} // namespace byway::ui
