#pragma once

#include "core/io/reader/read_options.h"
#include "core/support/control.h"

#include <QMap>

namespace byway::io {

/// Holds the file that is being read, and finds those beside it: in its archive, or in its folder.
class SourceFiles {
public:
    enum class Wanted { Graph, Demands };

    /// Opens any archive around `bytes`, and picks the file in it that is wanted. `folder` is
    /// where files beside it are looked for, if anywhere. Throws InputError.
    SourceFiles(QByteArray bytes, const QString& fileName, std::optional<QString> folder,
                const ReadOptions& options, Control control, Wanted wanted = Wanted::Graph);

    /// The bytes of a workbook are empty, and its parts are in members().
    QByteArray main;
    /// This is the main file's own name, with no folder and no ending of an archive.
    QString name;

    const QMap<QString, QByteArray>& members() const { return members_; }
    bool isWorkbook() const {
        return members_.contains("xl/workbook.xml") ||
               members_.value("[Content_Types].xml").contains("spreadsheetml.worksheet");
    }
    /// Returns the names of the other files that `pattern` matches whole, in any letter case and
    /// compressed or not.
    QStringList findAll(const QString& pattern) const;
    QString find(const QString& pattern) const { return findAll(pattern).value(0); }
    /// Reads a file beside the main one, or else at that path. Throws InputError.
    QByteArray read(const QString& other) const;
    /// Returns the first few thousand bytes of such a file, or none if it cannot be read.
    QByteArray peek(const QString& other) const;
    qint64 sizeOf(const QString& other) const;
    /// Reads the whole, but leaves an archive or a workbook as it is.
    QByteArray readPacked(const QString& other) const;

private:
    QString chooseMember(const ReadOptions& options, Wanted wanted) const;

    std::optional<QString> folder_;
    QMap<QString, QByteArray> members_;
    /// The main file's folder within its archive ends in a slash, unless it is empty.
    QString prefix_;
    Control control_;
};

} // namespace byway::io
