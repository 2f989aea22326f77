-- CreateTable
CREATE TABLE "repository_entry" (
    "id" SERIAL NOT NULL,
    "repository" TEXT NOT NULL,
    "home" TEXT NOT NULL,
    "location" TEXT NOT NULL,
    "stamp" TEXT NOT NULL,
    "descriptor" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "repository_entry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "intake_home" (
    "id" TEXT NOT NULL,
    "seen_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "intake_home_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "repository_event" (
    "position" SERIAL NOT NULL,
    "event" TEXT NOT NULL,

    CONSTRAINT "repository_event_pkey" PRIMARY KEY ("position")
);

-- CreateTable
CREATE TABLE "pickup_entry" (
    "home" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "record" TEXT NOT NULL,

    CONSTRAINT "pickup_entry_pkey" PRIMARY KEY ("home","name")
);

-- CreateIndex
CREATE UNIQUE INDEX "repository_entry_repository_home_location_key" ON "repository_entry"("repository", "home", "location");
