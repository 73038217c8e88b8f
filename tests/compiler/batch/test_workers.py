"""Real processes: killed, interrupted, racing, and on a Dask cluster on loopback."""

import json
import os
import signal
import socket

import psutil
import pytest

from calcnote.compiler.batch import cluster
from support.batches import contents, field, many, started, wait_until

pytestmark = pytest.mark.skipif(os.name != "posix", reason="sends POSIX signals")
FORMATS = ("-f", "html,json")


@pytest.fixture(scope="module")
def batch(tmp_path_factory):
    """A project, and the folder that one process makes of it."""
    folder = tmp_path_factory.mktemp("batch")
    project = field(folder, many(64))
    assert started("calcnote", "build", project, "-o", folder / "out", *FORMATS, "-j", 1, cwd=folder).wait() == 0
    return project, contents(folder / "out")


def building(project, folder, *options, **process):
    return started("calcnote", "build", project, "-o", folder / "out", *FORMATS, *options, cwd=folder, **process)


def workers_of(process):
    return [child for child in psutil.Process(process.pid).children() if "spawn_main" in " ".join(child.cmdline())]


@pytest.mark.parametrize(("blow", "status"), [("ctrl-c", 130), ("worker", 3), ("parent", -signal.SIGKILL)])
def test_a_stopped_build_leaves_whole_files_and_the_next_finishes_the_rest(calcnote, batch, tmp_path, blow, status):
    project, expected = batch
    process = building(project, tmp_path, "-j", 2, start_new_session=True)
    wait_until((tmp_path / "out" / "P-2.json").exists)
    children = workers_of(process)
    if blow == "ctrl-c":
        os.killpg(process.pid, signal.SIGINT)
    else:
        (children[0] if blow == "worker" else process).kill()
    assert (process.wait(), "Traceback" in process.stderr.read()) == (status, False)
    wait_until(lambda: not any(own.is_running() and own.status() != psutil.STATUS_ZOMBIE for own in children))
    left = {name: own for name, own in contents(tmp_path / "out").items() if name.startswith("P-")}
    assert left.items() < expected.items()
    again = calcnote("build", project, "-o", tmp_path / "out", *FORMATS, "-j", 1)
    assert (again.exit_code, "needed no change" in again.stderr) == (0, True)
    assert contents(tmp_path / "out") == expected


def test_two_builds_into_one_folder_take_turns(batch, tmp_path):
    project, expected = batch
    first = building(project, tmp_path, "--lang", "ru", "-j", 1, *(f"--only=P-{number}" for number in range(12)))
    wait_until((tmp_path / "out" / "P-0.json").exists)
    first.send_signal(signal.SIGSTOP)
    second = building(project, tmp_path, "-j", 1)
    assert "another build is writing" in second.stderr.readline()
    first.send_signal(signal.SIGCONT)
    assert (first.wait(), second.wait(), contents(tmp_path / "out")) == (0, 0, expected)


def test_check_gives_the_same_text_from_workers(calcnote, batch):
    assert (
        calcnote("check", batch[0], "--json", "-j", 2).stdout == calcnote("check", batch[0], "--json", "-j", 1).stdout
    )


@pytest.fixture
def dask(tmp_path):
    """A scheduler and two workers, whose folders hold nothing of the project."""
    home, quiet = tmp_path / "cluster", ("--no-dashboard", "--host", "127.0.0.1", "--dashboard-address", "127.0.0.1:0")
    home.mkdir()
    processes = [started("dask", "scheduler", "--port", 0, "--scheduler-file", home / "at.json", *quiet, cwd=home)]
    try:
        wait_until(lambda: (home / "at.json").exists() and (home / "at.json").read_text().endswith("}"))
        address = json.loads((home / "at.json").read_text())["address"]
        for _ in range(2):
            options = ("--nthreads", 2, "--no-nanny", "--local-directory", home)
            processes.append(started("dask", "worker", address, *options, *quiet, cwd=home))
        for worker in processes[1:]:
            next(line for line in worker.stderr if "Registered to" in line)
        yield address, processes[1:]
    finally:
        for process in processes:
            process.kill()
            process.wait()


def test_a_cluster_gives_the_same_bytes_though_a_worker_is_killed(calcnote, batch, dask, tmp_path, monkeypatch):
    (project, expected), (address, workers) = batch, dask
    process = building(project, tmp_path, "--scheduler", address)
    wait_until((tmp_path / "out" / "P-0.json").exists)
    workers[0].kill()
    assert process.poll() is None
    assert (process.wait(), contents(tmp_path / "out")) == (0, expected)

    small = field(tmp_path)
    for name, options in (("here", ("-j", 1)), ("there", ("--scheduler", address))):
        assert calcnote("build", small, "-o", tmp_path / name, "-f", "pdf", *options).exit_code == 1
    assert contents(tmp_path / "here") == contents(tmp_path / "there")

    monkeypatch.setattr(cluster, "program_key", lambda: "another")
    result = calcnote("check", small, "--scheduler", address)
    assert (result.exit_code, "another version" in result.stderr) == (3, True)

    workers[1].kill()
    monkeypatch.setattr(cluster, "_WITHOUT_WORKERS", 0)
    result = calcnote("check", small, "--scheduler", address)
    assert (result.exit_code, "has no workers" in result.stderr) == (3, True)


def test_a_scheduler_that_does_not_answer_is_the_environments_fault(calcnote, tmp_path, monkeypatch):
    monkeypatch.setattr(cluster, "_CONNECTING", 0.2)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))
        result = calcnote("check", field(tmp_path), "--scheduler", f"tcp://127.0.0.1:{ours.getsockname()[1]}")
    assert (result.exit_code, "dask scheduler" in result.stderr) == (3, True)
