#include "core/io/sink.h"

#include "core/base/environment.h"
#include "core/base/error.h"
#include "core/base/qt_path.h"
#include "core/base/system.h"
#include "core/base/text.h"
#include "core/io/encoding.h"
#include "core/io/zip_writer.h"

#include <QFile>
#include <QSaveFile>

#include <fcntl.h>
#include <optional>
#include <utility>

namespace gusset::io {

void refuseIfHeldOpen(const std::filesystem::path& target)
{
    if (isHeldOpen(target))
        throw FileError(tr("%1 is open in another program. Close it there, or choose another name.", toUtf8(target)));
}

struct FileSink::State final : Sink {
    std::filesystem::path target;
    std::string name;
    std::unique_ptr<QFileDevice> file;
    std::optional<ZipWriter> zip;
    std::uint64_t size = 0;
    std::uint64_t sentToDisk = 0;

    void require(bool done) const
    {
        if (done)
            return;
        refuseIfHeldOpen(target);
        throw FileError(tr("%1: the file cannot be written: %2.", name, file->errorString().toStdString()));
    }

    void write(std::string_view bytes) override
    {
        // A disk that fills takes a part, and says why only when it is offered the rest.
        for (std::string_view rest = bytes; !rest.empty();) {
            const qint64 taken = file->write(rest.data(), std::ssize(rest));
            require(taken > 0);
            rest.remove_prefix(static_cast<std::size_t>(taken));
        }
        size += bytes.size();
#ifdef SYNC_FILE_RANGE_WRITE
        // commit() waits for the disk, so let the disk start now.
        if (constexpr std::uint64_t portion = 4 << 20; size - sentToDisk >= portion)
            sync_file_range(file->handle(), static_cast<off_t>(std::exchange(sentToDisk, size)), 0,
                            SYNC_FILE_RANGE_WRITE);
#endif
    }
};

FileSink::FileSink(const std::filesystem::path& target, const std::string& zipEntry) : state_(std::make_unique<State>())
{
    state_->target = target;
    state_->name = toUtf8(target);
    std::error_code ignored;
    // Qt would write to another name, or miss the folder.
    if (std::string whole = toUtf8(std::filesystem::absolute(target, ignored)); !decodeText(whole).encoding.empty())
        throw FileError(tr("%1: this name is not UTF-8, and Gusset writes to no such file. Choose another.", whole));
    const auto status = std::filesystem::status(target, ignored);
    if (std::filesystem::is_directory(status))
        throw FileError(tr("%1: this is a folder. Name a file to write.", state_->name));
    const auto folder = target.parent_path();
    if (!folder.empty() && std::filesystem::status(folder, ignored).type() == std::filesystem::file_type::not_found)
        throw FileError(tr("%1: the folder %2 does not exist.", state_->name, toUtf8(folder)));
    refuseIfHeldOpen(target);

    // A device or a pipe must be written to, never replaced.
    const QString path = pathText(target);
    if (std::filesystem::is_other(status))
        state_->file = std::make_unique<QFile>(path);
    else
        state_->file = std::make_unique<QSaveFile>(path);
    state_->require(state_->file->open(QIODevice::WriteOnly | QIODevice::Unbuffered));
    if (!zipEntry.empty())
        state_->zip.emplace(*state_, state_->name, zipEntry);
}

FileSink::~FileSink() = default;

void FileSink::write(std::string_view bytes)
{
    if (state_->zip)
        state_->zip->write(bytes);
    else
        state_->write(bytes);
}

std::uint64_t FileSink::commit()
{
    if (state_->zip)
        state_->zip->finish();
    state_->require(state_->file->flush());
    if (auto* replacement = qobject_cast<QSaveFile*>(state_->file.get()))
        state_->require(replacement->commit());
    return state_->size;
}

} // namespace gusset::io
