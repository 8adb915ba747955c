#!/bin/bash
# Runs examples/scan/job-array.sh on a real one-node Slurm. One task is killed and requeued, another is requeued while
# it runs, and the merged table must have the bytes of an unbroken scan.
#
#     apt-get install slurm-wlm munge iproute2
#     sudo tests/slurm/run.sh PATH/TO/spheno
#
# The cluster has its own folder, key and network namespace, which has loopback only. It ends with this script.
set -euo pipefail

fail() { echo "FAILED: $*" >&2; exit 1; }

[[ $# -ge 1 && -x $1 ]] || fail "usage: $0 PATH/TO/spheno"
[[ $EUID -eq 0 ]] || fail "slurmd and the network namespace need root"
[[ ${2:-} == --isolated ]] || exec unshare --net "$0" "$1" --isolated
[[ $(ip -o link | wc -l) -eq 1 ]] || fail "there are interfaces besides loopback"

SPHENO=$(realpath "$1")
examples=$(realpath "$(dirname "$0")/../../examples/scan")
work=$(mktemp -d)
node=$(hostname -s)
daemons=()
export SPHENO SHARDS=3 POINTS=${POINTS:-30000} SLURM_CONF=$work/slurm.conf

# Runs a condition until it holds.
await() {
    local deadline=$((SECONDS + 600))
    until "$@"; do
        ((SECONDS < deadline)) || fail "timed out waiting for: $*"
        sleep 0.1
    done
}
is_idle() { [[ $(sinfo -h -o %t 2>/dev/null) == idle ]]; }
is_drained() { [[ -z $(squeue -h 2>/dev/null) ]]; }
has_state() { scontrol show job "$1" | grep -q "JobState=$2"; }
rows() { if [[ -f $1 ]]; then echo $(($(wc -l <"$1") - 1)); else echo 0; fi; }
has_begun() { (($(rows "$1") >= 100)); }

stop() {
    local code=$?
    if ((${#daemons[@]} == 3)) && scancel --me; then
        for _ in {1..100}; do is_drained && break; sleep 0.2; done
    fi
    for pid in "${daemons[@]}"; do
        if kill "$pid" 2>/dev/null; then wait "$pid" || true; fi
    done
    if ((code == 0)); then rm -r "$work"; else echo "The logs are in $work." >&2; fi
}
trap stop EXIT

# The resolver finds no IPv4 address at all on a host whose only one is 127.0.0.1.
ip link set lo up
ip address add 127.0.0.2/8 dev lo

cd "$work"
chmod 755 .
mkdir state spool
cat >slurm.conf <<END
ClusterName=test
SlurmctldHost=$node(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket=$work/munge.socket,cred_expire=10
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SchedulerParameters=sched_interval=1
SlurmdParameters=config_overrides
NodeName=$node NodeAddr=127.0.0.1 CPUs=2 RealMemory=1000
PartitionName=test Nodes=$node Default=YES State=UP
END

mungekey --create --keyfile munge.key
munged --foreground --key-file "$work/munge.key" --socket "$work/munge.socket" --pid-file "$work/munge.pid" \
    --seed-file "$work/munge.seed" >munge.log 2>&1 &
daemons=($!)
await test -S munge.socket
slurmctld -D -f "$SLURM_CONF" >slurmctld.log 2>&1 &
daemons=($! "${daemons[@]}")
slurmd -D -f "$SLURM_CONF" >slurmd.log 2>&1 &
daemons=($! "${daemons[@]}")
await is_idle

cp "$examples/LesHouches.in" "$examples/job-array.sh" .
job=$(sbatch --parsable --array=1-$SHARDS --cpus-per-task=1 job-array.sh)
each=$((POINTS / SHARDS))

await has_begun shards/1.csv
scancel --signal=KILL --batch "${job}_1"
await has_begun shards/2.csv
scontrol requeue "${job}_2"
await has_state "${job}_1" '\(FAILED\|CANCELLED\)'
await has_state "${job}_2" PENDING
for task in 1 2; do
    echo "Task $task stopped at $(rows shards/$task.csv) of $each rows."
    (($(rows shards/$task.csv) < each)) || fail "task $task finished before it was stopped; raise POINTS"
done

"$SPHENO" merge shards/1.csv --out early.csv 2>early.log && fail "merge accepted an unfinished scan"
grep 'shard 1/3) is unfinished' early.log || fail "merge did not name the killed task"

scontrol requeue "${job}_1"
sbatch --quiet --mem=200M --dependency="afterany:$job" \
    --wrap "'$SPHENO' merge shards/*.csv --out scan.csv"
await is_drained
for task in 1 2; do
    scontrol show job "${job}_$task" | grep -q 'Restarts=1' || fail "task $task was not restarted"
done

# The same script, as the only task and outside Slurm.
mkdir unbroken
cp LesHouches.in unbroken
(cd unbroken && SHARDS=1 SLURM_ARRAY_TASK_ID=1 SLURM_CPUS_PER_TASK=2 bash ../job-array.sh)
cmp scan.csv unbroken/shards/1.csv || fail "the merged table differs from the unbroken one"
echo "PASSED: $(rows scan.csv) rows, the same bytes as an unbroken scan."
