// The real worker, except that the first one to start does what the file "fault" in $GUSSET_TEST_FOLDER says.
// With an argument "parent", it is a program that waits for such a worker.
#include "app/kernel/answers.h"
#include "core/base/environment.h"
#include "core/geometry/kernel.h"

#include <QCoreApplication>

#include <fstream>
#include <thread>

int main(int argc, char** argv)
{
    using namespace gusset;
    const QCoreApplication application(argc, argv);
    const auto parent = becomeWorker();
    if (!parent) {
        const Shape shape = makeShape(Extrusion{profileOf(Bar{1, 1}), {}, 1});
        Kernel({.program = pathFromUtf8(argv[0]), .isOpenCascadeOnly = true}).meshes({&shape, 1});
        return 0;
    }
    const std::filesystem::path folder = pathFromUtf8(qEnvironmentVariable("GUSSET_TEST_FOLDER").toStdString());
    std::string fault;
    if (std::ifstream(folder / "fault") >> fault) {
        std::filesystem::remove(folder / "fault");
        std::ofstream(folder / "pid") << QCoreApplication::applicationPid();
    }
    if (fault == "crash")
        std::abort();
    while (fault == "loop")
        QCoreApplication::applicationDirPath();
    if (fault == "sleep")
        std::this_thread::sleep_for(std::chrono::minutes(10));
    while (kernel::answerNext(*parent) && fault != "once") {
    }
    return 0;
}
