-- CreateTable
CREATE TABLE "deployment" (
    "id" TEXT NOT NULL,
    "position" BIGSERIAL NOT NULL,
    "idempotency_key" TEXT,
    "pending" BOOLEAN NOT NULL DEFAULT true,
    "request" TEXT NOT NULL,
    "view" TEXT NOT NULL,
    "name" TEXT,
    "traceparent" TEXT,
    "claimed_until" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "deployment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "revision" (
    "number" INTEGER NOT NULL,
    "id" TEXT NOT NULL,
    "summary" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "revision_pkey" PRIMARY KEY ("number")
);

-- CreateTable
CREATE TABLE "revision_entry" (
    "key" TEXT NOT NULL,
    "since" INTEGER NOT NULL,
    "until" INTEGER,
    "type" TEXT NOT NULL,
    "artifact" TEXT NOT NULL,

    CONSTRAINT "revision_entry_pkey" PRIMARY KEY ("key","since")
);

-- CreateTable
CREATE TABLE "node_status" (
    "name" TEXT NOT NULL,
    "report" TEXT NOT NULL,
    "departed" BOOLEAN NOT NULL DEFAULT false,
    "last_seen_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "node_status_pkey" PRIMARY KEY ("name")
);

-- CreateTable
CREATE TABLE "event" (
    "sequence" BIGSERIAL NOT NULL,
    "id" TEXT NOT NULL,
    "type" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "data" TEXT NOT NULL,
    "published" BOOLEAN NOT NULL DEFAULT false,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "event_pkey" PRIMARY KEY ("sequence")
);

-- CreateTable
CREATE TABLE "dump" (
    "id" TEXT NOT NULL,
    "summary" TEXT NOT NULL,
    "content" BYTEA NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "dump_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "deployment_position_key" ON "deployment"("position");

-- CreateIndex
CREATE UNIQUE INDEX "deployment_idempotency_key_key" ON "deployment"("idempotency_key");

-- CreateIndex
CREATE INDEX "deployment_pending_claimed_until_idx" ON "deployment"("pending", "claimed_until");

-- CreateIndex
CREATE INDEX "deployment_name_idx" ON "deployment"("name");

-- CreateIndex
CREATE UNIQUE INDEX "revision_id_key" ON "revision"("id");

-- CreateIndex
CREATE INDEX "revision_entry_since_idx" ON "revision_entry"("since");

-- CreateIndex
CREATE INDEX "revision_entry_until_idx" ON "revision_entry"("until");

-- CreateIndex
CREATE UNIQUE INDEX "event_id_key" ON "event"("id");

-- CreateIndex
CREATE INDEX "event_published_sequence_idx" ON "event"("published", "sequence");

-- CreateIndex
CREATE INDEX "event_created_at_idx" ON "event"("created_at");
