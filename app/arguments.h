#pragma once

#include "app/console.h"
#include "core/io/request.h"

namespace byway::app {

inline constexpr int kBadInput = 1;
inline constexpr int kBadUsage = 2;

struct UsageError {
    QString message;
};

/// Parses a command line. QCommandLineParser has no option with two values, as `--fail-edge A B`
/// is.
class Arguments {
public:
    /// Adds an option. `values` names what follows it, such as "A B"; `take` is given those words.
    void add(const QString& name, const QString& values, const QString& help,
             std::function<void(const QStringList&)> take);
    void addFlag(const QString& name, const QString& help, bool& flag);
    void addText(const QString& name, const QString& value, const QString& help, QString& text);
    void addCount(const QString& name, const QString& help, std::optional<std::size_t>& count);

    /// These add the groups of options that commands share. A scenario includes the changes.
    void addReading(io::Request& request);
    void addBuilding(io::Request& request);
    /// These are the building options that choose no builder.
    void addLimits(io::Request& request);
    void addScenario(io::Request& request);
    void addChanges(io::Request& request);
    void addDemands(io::Request& request);
    void addNearest(io::Request& request);

    /// Returns the words that are no option. Throws UsageError.
    QStringList parse(QStringList words) const;
    QString help() const;

private:
    void addHazards(io::NamedScenario& scenario);
    void addTableOptions(io::ReadOptions& reading);
    void addMapOptions(io::ReadOptions& reading);
    void addMeaningOptions(io::ReadOptions& reading);
    void addMendOptions(io::ReadOptions& reading);

    struct Option {
        QString name;
        QString values;
        QString help;
        std::function<void(const QStringList&)> take;
    };
    QList<Option> options_;
    /// These run once every option has been taken.
    QList<std::function<void()>> lastChecks_;
};

/// These return the value of an option, or throw UsageError.
quint64 wholeNumber(const QString& option, const QString& word, quint64 least);
QString someText(const QString& option, const QString& word);

/// Throws UsageError if the options for traffic contradict each other.
void checkTraffic(const io::Request& request);

} // namespace byway::app
