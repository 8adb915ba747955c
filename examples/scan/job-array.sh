#!/bin/bash
#SBATCH --job-name=spheno-scan
#SBATCH --array=1-10
#SBATCH --cpus-per-task=4
#SBATCH --mem=200M
#SBATCH --time=1:00:00
#SBATCH --requeue
#SBATCH --open-mode=append
#
# A random scan as a Slurm job array. In the folder with LesHouches.in:
#
#     job=$(sbatch --parsable job-array.sh)
#     sbatch --dependency=afterany:$job --wrap 'spheno merge shards/*.csv --out scan.csv'
#
# The merge names the shards that are unfinished or missing. A task that is requeued, or submitted again
# (sbatch --array=3,7 job-array.sh), goes on where it stopped.
set -euo pipefail

# The upper end of --array. Slurm's own count of the tasks would change when only some are submitted again.
shards=${SHARDS:-10}

mkdir -p shards
exec "${SPHENO:-spheno}" scan LesHouches.in \
    --random "${POINTS:-1000000}" --seed 1 \
    --vary MINPAR.1=100:6000 --vary MINPAR.2=200:2000 --vary MINPAR.3=2:55 --vary MINPAR.5=-4000:4000 \
    --columns MASS.25,MASS.1000022,MASS.1000006,DECAY.1000021,SPhenoLowEnergy.21 \
    --shard "$SLURM_ARRAY_TASK_ID/$shards" --jobs "${SLURM_CPUS_PER_TASK:-1}" \
    --out "shards/$SLURM_ARRAY_TASK_ID.csv" --resume
