"""A Spoor worker that needs only Python's standard library. Set SPOOR_URL and SPOOR_API_KEY, and run it."""

import http.client, json, os, signal, sys, threading, time, traceback, urllib.error, urllib.request, uuid


def count_words(payload, job):
    words = 0
    lines = payload["text"].splitlines()
    for done, line in enumerate(lines, 1):
        if job.stop.is_set():
            raise InterruptedError
        words += len(line.split())
        job.progress = done / len(lines)
    job.logs.append(f"Counted {len(lines)} lines")
    return {"words": words}


HANDLERS = {"CountWords": count_words}
JOB_TYPES = [{"name": "CountWords", "throttles": [{"name": "author", "kind": "mutex", "key": "author"}]}]
WORKER_ID = str(uuid.uuid4())


class Refused(Exception):
    def __init__(self, status, message):
        super().__init__(message)
        self.status = status


def call(route, **body):
    """Every route is safe to send twice, so this tries until it has an answer."""
    request = urllib.request.Request(
        f"{os.environ['SPOOR_URL']}/v1/workers/{route}",
        json.dumps({"worker_id": WORKER_ID, **body}).encode(),
        {"Authorization": f"Bearer {os.environ['SPOOR_API_KEY']}", "Content-Type": "application/json"},
    )
    while True:
        try:
            with urllib.request.urlopen(request, timeout=body.get("wait_seconds", 0) + 10) as reply:
                return json.loads(reply.read() or "null")
        except urllib.error.HTTPError as error:
            if error.code not in (408, 429) and error.code < 500:
                raise Refused(error.code, error.read().decode()) from None
            wait = error.headers.get("Retry-After", "")
            time.sleep(int(wait) if wait.isdigit() else 1)
        except (OSError, http.client.HTTPException):
            time.sleep(1)


class Job(threading.Thread):
    """Runs a handler, which may set `progress` and add to `logs`, and should end once `stop` is set."""

    def __init__(self, given):
        super().__init__(daemon=True)
        self.given, self.stop, self.progress, self.logs, self.sent = given, threading.Event(), None, [], 0

    def run(self):
        try:
            result = HANDLERS[self.given["job_type"]](self.given["payload"], self)
            json.dumps(result)  # A result that is not JSON is a failure of the job, and not of the worker.
            self.outcome = {"status": "succeeded", "result": result}
        except BaseException as error:
            fault = {"name": type(error).__name__, "message": str(error), "stack": traceback.format_exc()}
            self.outcome = {"status": "failed", "error": fault}

    def report(self):
        offset, logs = self.sent, self.logs[self.sent :]
        self.sent += len(logs)
        run = {"job_id": self.given["id"], "lease": self.given["lease"]}
        return {**run, "progress": self.progress, "logs": logs, "log_offset": offset}


def perform(job, lease_seconds):
    job.start()
    action = "continue"
    while job.join(min(lease_seconds / 3, 1)) or job.is_alive():
        fence = threading.Timer(lease_seconds / 2, job.stop.set)  # Out of touch, it stops before it is replaced.
        fence.start()
        try:
            action = call("heartbeat", jobs=[job.report()])["jobs"][0]["action"]
        except Refused:
            action = "lost"
        finally:
            fence.cancel()
        if action in ("cancel", "timeout", "lost"):
            job.stop.set()
    if job.stop.is_set() and action != "timeout" and job.outcome["status"] == "failed":
        job.outcome = {"status": "stopped"}
    try:
        call("ack", **job.report(), **job.outcome)
    except Refused as refusal:
        print(f"The outcome of job {job.given['id']} was refused: {refusal}", file=sys.stderr)
        if refusal.status in (400, 413):
            call("ack", **job.report(), status="failed", error=str(refusal), retry=False)


def work():
    worker = call("register", job_types=JOB_TYPES, concurrency=1, pid=os.getpid())
    cursor = worker["cursor"]
    print("Waiting for jobs", flush=True)
    try:
        while True:
            reply = call("poll", cursor=cursor, wait_seconds=25)
            cursor = reply["cursor"]
            for given in reply["jobs"]:
                perform(Job(given), worker["lease_seconds"])
    except Refused as refusal:
        if refusal.status != 404:  # After a 404 it has been given up for dead, and registers again.
            raise
    except (KeyboardInterrupt, SystemExit):
        call("deregister", cursor=cursor)  # A job that is running is handed back.
        sys.exit()


if __name__ == "__main__":
    signal.signal(signal.SIGTERM, lambda *_: sys.exit())
    while True:
        work()
