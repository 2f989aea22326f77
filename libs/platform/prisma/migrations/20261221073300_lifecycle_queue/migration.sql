-- DropIndex
DROP INDEX "deployment_pending_claimed_until_idx";

-- AlterTable
ALTER TABLE "deployment" DROP COLUMN "claimed_until",
ADD COLUMN     "revision" INTEGER;

-- AlterTable
ALTER TABLE "node_status" ADD COLUMN     "revision" INTEGER;

-- CreateIndex
CREATE INDEX "deployment_pending_position_idx" ON "deployment"("pending", "position");
