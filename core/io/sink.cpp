#include "core/io/sink.h"

#include "core/base/environment.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/archive.h"

#include <QFile>
#include <QSaveFile>

namespace gusset::io {

struct FileSink::State {
    std::string name;
    std::string zipEntry;
    /// What waits to be zipped.
    std::string content;
    std::unique_ptr<QFileDevice> file;
    std::uint64_t size = 0;

    void require(bool done) const
    {
        if (!done)
            throw FileError(tr("%1: the file cannot be written: %2.", name, file->errorString().toStdString()));
    }

    void put(std::string_view bytes)
    {
        require(file->write(bytes.data(), std::ssize(bytes)) == std::ssize(bytes));
        size += bytes.size();
    }
};

FileSink::FileSink(const std::filesystem::path& target, const std::string& zipEntry)
    : state_(std::make_unique<State>(State{toUtf8(target), zipEntry}))
{
    std::error_code ignored;
    const auto status = std::filesystem::status(target, ignored);
    if (std::filesystem::is_directory(status))
        throw FileError(tr("%1: this is a folder. Name a file to write.", state_->name));
    const auto folder = target.parent_path();
    if (!folder.empty() && std::filesystem::status(folder, ignored).type() == std::filesystem::file_type::not_found)
        throw FileError(tr("%1: the folder %2 does not exist.", state_->name, toUtf8(folder)));

    // A device or a pipe must be written to, never replaced.
    const QString path = QString::fromStdU16String(target.u16string());
    if (std::filesystem::is_other(status))
        state_->file = std::make_unique<QFile>(path);
    else
        state_->file = std::make_unique<QSaveFile>(path);
    state_->require(state_->file->open(QIODevice::WriteOnly | QIODevice::Unbuffered));
}

FileSink::~FileSink() = default;

void FileSink::write(std::string_view bytes)
{
    if (state_->zipEntry.empty())
        state_->put(bytes);
    else
        state_->content += bytes;
}

std::uint64_t FileSink::commit()
{
    if (!state_->zipEntry.empty())
        state_->put(zip(state_->name, state_->zipEntry, state_->content));
    state_->require(state_->file->flush());
    if (auto* replacement = qobject_cast<QSaveFile*>(state_->file.get()))
        state_->require(replacement->commit());
    return state_->size;
}

} // namespace gusset::io
